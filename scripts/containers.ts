// Builds and runs containers with Docker where an engine answers, and else with buildah, which
// needs root but neither a daemon nor an image registry.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { debootstrap, outputOf, packages, ROOT, run } from './tools.js';

export const SUITES = { 11: 'bullseye', 12: 'bookworm', 13: 'trixie', testing: 'testing' };
export type Release = keyof typeof SUITES;

const succeeds = (...command: string[]): boolean =>
  spawnSync(command[0] ?? '', command.slice(1)).status === 0;
const hasDocker = succeeds('docker', 'info');
const ENGINE = hasDocker ? ['docker'] : ['buildah', '--storage-driver', 'vfs'];
process.env.BUILDAH_ISOLATION = 'chroot';

const hasImage = (image: string): boolean =>
  succeeds(...ENGINE, 'inspect', '--type', 'image', image);

function baseImage(release: Release): string {
  if (hasDocker) return `debian:${release}`;
  const image = `localhost/ncursesw-debian:${release}`;
  if (hasImage(image)) return image;
  const folder = mkdtempSync(join(tmpdir(), 'ncursesw-'));
  debootstrap(SUITES[release], folder);
  rmSync(join(folder, 'var/cache/apt'), { recursive: true });
  const container = outputOf([...ENGINE, 'from', 'scratch']);
  outputOf([...ENGINE, 'add', container, folder, '/']);
  outputOf([...ENGINE, 'commit', '--rm', container, image]);
  rmSync(folder, { recursive: true });
  return image;
}

export function buildImage(
  image: string,
  dockerfile: string,
  context: string,
  options: string[],
): void {
  run([
    ...ENGINE,
    'build',
    ...(hasDocker ? [] : ['--pull-never']),
    '--quiet',
    '--file',
    dockerfile,
    '--tag',
    image,
    ...options,
    context,
  ]);
}

export function removeImage(image: string): void {
  outputOf([...ENGINE, 'rmi', image]);
}

/** A stage of test/Dockerfile, built once for each content of that file. */
export function debianImage(release: Release, stage: 'runtime' | 'suite'): string {
  const dockerfile = join(ROOT, 'test/Dockerfile');
  const digest = createHash('sha1').update(readFileSync(dockerfile)).digest('hex');
  const image = `localhost/ncursesw-${stage}:${release}-${digest.slice(0, 12)}`;
  if (hasImage(image)) return image;
  const context = packages(`node@npm:node-linux-${process.arch}@^20.19`, 'npm@10');
  buildImage(image, dockerfile, context, [
    '--target',
    stage,
    '--build-arg',
    `BASE=${baseImage(release)}`,
  ]);
  return image;
}

/** Runs a shell command in a new container, with `folder` at /work, and gives what `use` does. */
export function inContainer<T>(
  image: string,
  folder: string,
  script: string,
  use: (command: string[]) => T,
): T {
  const volume = ['--volume', `${folder}:/work`];
  if (hasDocker)
    return use(['docker', 'run', '--rm', '--init', ...volume, image, 'sh', '-ec', script]);
  const container = outputOf([...ENGINE, 'from', '--pull-never', image]);
  try {
    return use([...ENGINE, 'run', ...volume, container, '--', 'sh', '-ec', script]);
  } finally {
    outputOf([...ENGINE, 'rm', container]);
  }
}

/** Runs `work` on a copy of the checkout, which has the dependencies for Linux. */
export function withCopyOfCheckout(work: (folder: string) => void): void {
  const folder = mkdtempSync(join(tmpdir(), 'ncursesw-'));
  try {
    const files = 'git ls-files -z --cached --others --exclude-standard';
    run(['sh', '-ec', `${files} | tar --null -cf - -T - | tar -xf - -C "$0"`, folder], {
      cwd: ROOT,
    });
    outputOf(['npm', 'ci', '--ignore-scripts', '--include=dev', '--os=linux'], { cwd: folder });
    work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
