// Makes dist/ from lib/. docs/platforms.md says who loads which file.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

/** The folder in lib/ of each entry point. */
const ENTRIES = Object.entries({
  index: '.',
  panel: './widgets/panel',
  menu: './widgets/menu',
  form: './widgets/form',
  testing: './testing',
});

/** @satisfies {import('esbuild').BuildOptions} */
const COMMON = {
  bundle: true,
  packages: 'external',
  // Puts constants in place, and shortens the code that the optimiser has to inline. Whitespace
  // stays, because Node prints the source line of an uncaught error.
  minifySyntax: true,
  platform: 'node',
  target: 'node20',
  // For lib/native/load.ts. In lib/, esbuild would disguise the call, and Bun could not follow it.
  banner: { js: "const requireEmbedded = () => require('#embedded');" },
};

/** A file for each entry point, and chunks that they share, so there is one copy of the state. */
async function bundleModules() {
  await build({
    ...COMMON,
    entryPoints: ENTRIES.map(([out, folder]) => ({ in: `lib/${folder}/index.ts`, out })),
    outdir: 'dist',
    splitting: true,
    inject: ['scripts/shared-chunk.js'],
    format: 'esm',
  });
}

/**
 * Node's own `require` gets the ES module, and so shares it with `import`. The condition
 * "module-sync" would say the same, but then a .cts file cannot link it under tsx on Node 20.
 * @type {(name: string) => string}
 */
const requireEntry = (name) => `const Module = require('node:module');
module.exports = process.features.require_module && module instanceof Module
  ? Module.createRequire(__filename)('./${name}.js')
  : Object.defineProperty(require('./library.cjs').${name}, '__esModule', { value: true });
`;

/** For a `require` that cannot load an ES module, such as jest's. One file holds the state. */
async function bundleCommonJs() {
  const contents = ENTRIES.map(
    ([name, folder]) => `export * as ${name} from '${folder}/index.js';`,
  ).join('\n');
  await build({
    ...COMMON,
    stdin: { contents, resolveDir: 'lib' },
    outfile: 'dist/library.cjs',
    format: 'cjs',
    define: { 'import.meta.url': '__filename' },
    supported: { 'dynamic-import': false },
  });
  for (const [name] of ENTRIES) writeFileSync(`dist/${name}.cjs`, requireEntry(name));
}

/** The declarations are CommonJS, which both formats can name, so a handle has one type. */
function linkTypes() {
  mkdirSync('dist/types', { recursive: true });
  writeFileSync('dist/types/package.json', '{ "type": "commonjs" }\n');
  for (const [name, folder] of ENTRIES)
    writeFileSync(`dist/${name}.d.ts`, `export * from './types${folder.slice(1)}/index.js';\n`);
}

/**
 * Bun puts in an executable the add-ons that a literal `require` names. It drops the branches of
 * other platforms, and lets a file be missing only inside `try`. Other bundlers get an empty list.
 */
function listAddons() {
  /** @type {(libc: string, path: string) => string} */
  const line = (libc, path) =>
    `exports.${libc} = () => { try { return require('../${path}'); } catch (error) { return error; } };\n`;
  const prebuilds = readdirSync('prebuilds').flatMap((target) => {
    const [platform, arch] = target.split('-');
    const condition = `if (process.platform === '${platform}' && process.arch === '${arch}')`;
    return readdirSync(`prebuilds/${target}`).map(
      (file) => `${condition} ${line(file.split('.')[1] ?? '', `prebuilds/${target}/${file}`)}`,
    );
  });
  const compiled = line('compiled', 'build/Release/ncursesw.node');
  writeFileSync('dist/embedded-bun.cjs', [compiled, ...prebuilds].join(''));
  writeFileSync('dist/embedded-none.cjs', 'module.exports = {};\n');
}

export async function bundle() {
  await Promise.all([bundleModules(), bundleCommonJs()]);
  linkTypes();
  listAddons();
}
