// Keeps process.stdin from taking the keys that are meant for the screen, or for a child.
import type { ReadStream } from 'node:tty';

interface Handles {
  _getActiveHandles?: () => Partial<ReadStream & { fd: number }>[];
}

let isShared = false;
/** Whether the stream has been looked at since it was last given back. */
let checked = false;
let paused: { stdin: ReadStream; wasRaw: boolean; listenedTo: string } | undefined;

/** Merely naming process.stdin would create it, and make descriptor 0 non-blocking. */
function flowingStdin(): ReadStream | undefined {
  const handles = isShared ? (process as Handles)._getActiveHandles?.() : undefined;
  const stdin = handles?.find(({ fd, isTTY }) => fd === 0 && isTTY);
  return stdin?.readableFlowing ? (stdin as ReadStream) : undefined;
}

function pause(stdin: ReadStream): void {
  // A closed readline interface leaves its 'data' listener behind.
  const listenedTo = stdin.listenerCount('keypress') > 0 ? 'keypress' : 'data';
  paused = { stdin, wasRaw: stdin.isRaw || paused?.wasRaw === true, listenedTo };
  stdin.pause();
}

/** Notes which descriptor the screen that is about to open reads. */
export function noteInput(fd: number): void {
  isShared = fd === 0;
}

/** Pauses the stream, whoever listens, and undoes its raw mode. */
export function pauseStdin(): void {
  const stdin = flowingStdin();
  if (stdin) pause(stdin);
  if (paused?.stdin.isRaw) paused.stdin.setRawMode(false);
}

/**
 * The same, but only for a readline interface: a program may well draw with curses and take its
 * keys from the stream. True if there was one.
 */
export function pauseReadline(): boolean {
  const listeners = flowingStdin()?.listeners('keypress') ?? [];
  const isOpen = listeners.some(({ name }) => name === 'onkeypress');
  if (isOpen) pauseStdin();
  return isOpen;
}

/**
 * Pauses the stream the first time that curses is asked for a key. The tty's modes stay as they
 * are.
 */
export function takeOverStdin(): void {
  if (checked) return;
  checked = true;
  const stdin = flowingStdin();
  if (stdin) pause(stdin);
}

/** Puts the stream back as it was, unless its listeners have gone meanwhile. */
export function resumeStdin(): void {
  checked = false;
  if (!paused) return;
  const { stdin, wasRaw, listenedTo } = paused;
  paused = undefined;
  if (stdin.destroyed || stdin.listenerCount(listenedTo) === 0) return;
  if (wasRaw) stdin.setRawMode(true);
  stdin.resume();
}
