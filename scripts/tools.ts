// Programs that the checks need and the package does not, kept in a cache outside the checkout.
import { execFileSync, type ExecFileSyncOptions, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..');
const CACHE = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'ncursesw');

/** Runs a command, with its output on stderr. */
export function run(command: string[], options: ExecFileSyncOptions = {}): void {
  execFileSync(command[0] ?? '', command.slice(1), { stdio: ['ignore', 2, 2], ...options });
}

export function outputOf(command: string[], options: ExecFileSyncOptions = {}): string {
  return execFileSync(command[0] ?? '', command.slice(1), { stdio: 'pipe', ...options })
    .toString()
    .trim();
}

/** A folder that `fill` makes once. */
export function cached(name: string, fill: (folder: string) => void): string {
  const folder = join(CACHE, name.replace(/[^\w.-]+/g, '_'));
  if (existsSync(folder)) return folder;
  const partial = `${folder}.partial`;
  rmSync(partial, { recursive: true, force: true });
  mkdirSync(partial, { recursive: true });
  fill(partial);
  renameSync(partial, folder);
  return folder;
}

/** The node_modules folder that holds these packages, for whichever platform they are. */
export function packages(...specs: string[]): string {
  const folder = cached(specs.join('+'), (prefix) => {
    outputOf([
      'npm',
      'install',
      '--prefix',
      prefix,
      '--force',
      '--ignore-scripts',
      '--no-bin-links',
      ...specs,
    ]);
  });
  return join(folder, 'node_modules');
}

/** The folder that holds a package from conda-forge. `otherwise` says how to do without it. */
export function condaPackage(spec: string, otherwise: string): string {
  const folder = cached(`conda-${spec}`, (partial) => {
    if (spawnSync('micromamba', ['--version']).error)
      throw new Error(`Installing ${spec} needs micromamba. Put it on the PATH, or ${otherwise}.`);
    console.error(`Installing ${spec} from conda-forge…`);
    const create = ['micromamba', 'create', '--yes', '--quiet', '--prefix', join(partial, 'env')];
    // Packages record where they are installed, and this folder is about to be renamed.
    const renamed = join(partial.replace(/\.partial$/, ''), 'env');
    const channel = ['--override-channels', '--channel', 'conda-forge'];
    run([...create, '--relocate-prefix', renamed, ...channel, spec]);
  });
  return join(folder, 'env');
}

/** A program of that version: the one on the PATH, or else conda-forge's. */
export function program(name: string, version: string, versionArgument = '--version'): string {
  const { error, stdout } = spawnSync(name, [versionArgument], { encoding: 'utf8' });
  if (!error && stdout.split(/\s/).includes(version)) return name;
  const otherwise = `put ${name} ${version} itself there`;
  return join(condaPackage(`${name}=${version}`, otherwise), 'bin', name);
}

/** The Debian mirror that this machine's apt uses, if it uses one. */
export function debianMirror(): string | undefined {
  return outputOf(['apt-get', 'indextargets', '--no-release-info', '--format', '$(REPO_URI)'])
    .split('\n')
    .find((uri) => /\/debian\/?$/.test(uri));
}

export function debootstrap(suite: string, folder: string, ...options: string[]): void {
  const mirror = [debianMirror() ?? []].flat();
  console.error(`Fetching Debian ${suite}…`);
  outputOf(['debootstrap', '--variant=minbase', ...options, suite, folder, ...mirror]);
}
