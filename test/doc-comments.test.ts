// Reads the doc comments from the published declarations, because those are what an editor shows.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { ENTRY_POINTS } from '../scripts/exports.ts';
import { docCommentOf } from '../scripts/reference/comments.ts';
import { ROOT } from './support/compile.ts';
import { sampleFolder } from './support/samples.ts';
import { typeErrors } from './support/typecheck.ts';

/** Every function that is declared in one of these needs tags, as does every camelCase function. */
const TAGGED_FILES = /\/types\/(curses\/(attr|slk|vid)\.d\.ts$|node\/|testing\/)/;

const declarationFile = (source: string) =>
  join(ROOT, source.replace(/^lib(.*)\.ts$/, 'dist/types$1.d.ts'));
const program = ts.createProgram(Object.values(ENTRY_POINTS).map(declarationFile), {
  module: ts.ModuleKind.NodeNext,
  noLib: true,
  types: [],
});
const checker = program.getTypeChecker();

const exported = Object.entries(ENTRY_POINTS).flatMap(([specifier, source]) =>
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(declarationFile(source))))
    .map((symbol) => ({
      specifier,
      name: symbol.name,
      symbol: symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    })),
);

/** One entry for each export, overload and interface member. */
const declarations = exported
  .flatMap(({ symbol }) => symbol.declarations)
  .flatMap((node) => (ts.isInterfaceDeclaration(node) ? [node, ...node.members] : [node]))
  .map((node) => ({ node, name: node.name.getText(), doc: docCommentOf(node) }));

function signatureOf(node: ts.Declaration) {
  if (ts.isFunctionLike(node)) return node;
  if (!ts.isVariableDeclaration(node)) return undefined;
  return checker.getTypeAtLocation(node).getCallSignatures()[0]?.declaration;
}

const functions = declarations
  .map((each) => ({ ...each, signature: signatureOf(each.node) }))
  .filter(({ signature }) => signature !== undefined)
  .filter(
    ({ node, name }) =>
      TAGGED_FILES.test(node.getSourceFile().fileName) || /^[a-z]+[A-Z]/.test(name),
  );

test('the checks cover constants, overloads, additions and methods', () => {
  const names = functions.map(({ name }) => name);
  for (const name of ['mvwchgat', 'slk_wset', 'vidputs', 'lastError', 'suspend', 'press', 'kill'])
    assert.ok(names.includes(name), name);
  assert.ok(names.filter((name) => name === 'events').length > 1);
});

test('@param describes each parameter, in order, and no others', () => {
  const problems = functions.flatMap(({ name, signature, doc }) => {
    const actual = signature.parameters.map((parameter) => parameter.name.getText()).join(', ');
    const described = doc.params.map((tag) => (tag.text ? tag.name : '(no text)')).join(', ');
    return actual === described ? [] : [`${name}(${actual}) has @param for (${described})`];
  });
  assert.deepEqual(problems, []);
});

test('@returns describes each result', () => {
  const missing = functions.filter(
    ({ signature, doc }) => signature.type.getText() !== 'void' && doc.returns === '',
  );
  assert.deepEqual(
    missing.map(({ name }) => name),
    [],
  );
});

/** Adds the imports from this package, which the examples omit. */
function withImports(example: string) {
  const specifiers = new Map(exported.map(({ name, specifier }) => [name, specifier]));
  const imports = [...new Set(example.match(/(?<![.\w])\w+/g))]
    .filter((word) => specifiers.has(word))
    .map((word) => `import { ${word} } from '${specifiers.get(word)}';`);
  return [example, ...imports, 'export {};'].join('\n');
}

test('every @example type-checks', () => {
  const folder = sampleFolder('doc-comments');
  const write = (name: string, code: string) => {
    writeFileSync(join(folder, name), code);
    return join(folder, name);
  };
  const globals = write(
    'globals.d.ts',
    `declare const win: import('ncursesw').WINDOW;
     declare const terminal: import('ncursesw/testing').TestTerminal;`,
  );
  const files = declarations
    .flatMap(({ name, doc }) => doc.examples.map((example) => ({ name, example })))
    .map(({ name, example }, index) => write(`${name}-${index}.ts`, withImports(example)));
  assert.ok(files.length >= 20);
  assert.deepEqual(typeErrors([globals, ...files]), []);
});
