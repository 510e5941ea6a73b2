// What the browser asks of git.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { promisify } from 'node:util';

export interface Commit {
  hash: string;
  /** The short hash and the subject, in colour. */
  title: string;
}

const MAX_OUTPUT_BYTES = 2 ** 28;
const SHOW = ['show', '--color=always', '--stat', '--patch'];

async function linesOf(args: string[], signal?: AbortSignal): Promise<string[]> {
  const options = { signal, maxBuffer: MAX_OUTPUT_BYTES };
  const { stdout } = await promisify(execFile)('git', args, options);
  return stdout.replace(/\n$/, '').split('\n');
}

export async function readLog(args: string[]): Promise<Commit[]> {
  const format = '--format=%x00%H%x00%C(yellow)%h%C(reset) %s';
  const lines = await linesOf(['log', '--color=always', format, ...args]);
  return lines.flatMap((line) => {
    const [, hash, title] = line.split('\0');
    return hash && title ? [{ hash, title }] : [];
  });
}

export const readDiff = ({ hash }: Commit, signal: AbortSignal): Promise<string[]> =>
  linesOf([...SHOW, hash, '--'], signal);

/** Git runs the pager. Left to itself, it would have less quit at once on a short commit. */
export async function page({ hash }: Commit): Promise<void> {
  const env = { LESS: 'R', ...process.env, GIT_PAGER: process.env.PAGER || 'less' };
  const git = spawn('git', ['--paginate', ...SHOW, hash, '--'], { stdio: 'inherit', env });
  const [status] = (await once(git, 'close')) as [number | null];
  if (status) throw new Error(`the pager ended with status ${status}`);
}

/** What git said, or else why it could not be run. */
export const reasonOf = (error: unknown): string =>
  (error as { stderr?: string }).stderr?.trim() || (error as Error).message;
