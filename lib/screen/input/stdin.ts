// Keeps process.stdin from taking the keys that are meant for the screen, or for a child.
import type { ReadStream } from 'node:tty';
import { native } from '../../native/load.js';

interface Handles {
  _getActiveHandles?: () => Partial<ReadStream & { fd: number }>[];
}

const START_EVENTS = ['newListener', 'resume'];

/** Set if the stream exists and reads the screen's terminal. */
let stdin: ReadStream | undefined;
/** Whether a reader may have started since the stream was last paused. */
let mayBeReading = true;
let paused: { wasRaw: boolean; listenedTo: string } | undefined;
let stopWatching: (() => void)[] = [];

/** In Node, naming process.stdin would create it, and make descriptor 0 non-blocking. */
function whenStdinExists(use: (stream: ReadStream) => void): void {
  const property = Object.getOwnPropertyDescriptor(process, 'stdin');
  const handles = (process as Handles)._getActiveHandles?.() ?? [];
  if (!property?.get || handles.some(({ fd, isTTY }) => fd === 0 && isTTY))
    return use(process.stdin);
  const restore = (): void => void Object.defineProperty(process, 'stdin', property);
  const get = (): ReadStream => {
    restore();
    use(process.stdin);
    return process.stdin;
  };
  Object.defineProperty(process, 'stdin', { ...property, get });
  stopWatching.push(restore);
}

/** Calls `onReader` whenever something may have started to read the terminal of `inputFd`. */
export function watchStdin(inputFd: number, onReader: () => void): void {
  if (!native.isSameTerminal(0, inputFd)) return;
  // The stream starts to read in a later tick than the one that adds a listener.
  const onStart = (): void =>
    process.nextTick(() => {
      mayBeReading = true;
      onReader();
    });
  whenStdinExists((stream) => {
    stdin = stream;
    for (const name of START_EVENTS) stream.on(name, onStart);
    stopWatching.push(() => START_EVENTS.forEach((name) => stream.off(name, onStart)));
  });
}

/** Ends `watchStdin`, and lets the stream's readers continue. */
export function releaseStdin(): void {
  for (const stop of stopWatching) stop();
  resumeStdin();
  [stdin, stopWatching] = [undefined, []];
}

/** Whether something else in this process is reading the screen's terminal. */
export const isStdinRead = (): boolean =>
  stdin !== undefined &&
  (stdin.readableFlowing === true || (!paused && stdin.listenerCount('readable') > 0));

/** Pauses the stream's readers, because curses is reading keys. The tty's modes stay as they are. */
export function takeOverStdin(): void {
  if (!mayBeReading || !stdin) return;
  mayBeReading = false;
  if (!stdin.readableFlowing && stdin.listenerCount('readable') === 0) return;
  // A closed readline interface leaves its 'data' listener behind.
  const listenedTo = ['readable', 'keypress'].find((name) => stdin?.listenerCount(name)) ?? 'data';
  paused = { wasRaw: stdin.isRaw || paused?.wasRaw === true, listenedTo };
  // A stream with a 'readable' listener counts as paused already, but stops reading on this event.
  if (stdin.readableFlowing) stdin.pause();
  else stdin.emit('pause');
}

/** Pauses the stream's readers, and undoes its raw mode. */
export function pauseStdin(): void {
  mayBeReading = true;
  takeOverStdin();
  if (paused && stdin?.isRaw) stdin.setRawMode(false);
}

/**
 * The same, but only for a readline interface, because a program may draw with curses and take its
 * keys from the stream. Returns whether there was one.
 */
export function pauseReadline(): boolean {
  const listeners = stdin?.readableFlowing ? stdin.listeners('keypress') : [];
  const isOpen = listeners.some(({ name }) => name === 'onkeypress');
  if (isOpen) pauseStdin();
  return isOpen;
}

/** Puts the stream back as it was, unless its listeners have gone meanwhile. */
export function resumeStdin(): void {
  mayBeReading = true;
  if (!paused || !stdin) return;
  const { wasRaw, listenedTo } = paused;
  paused = undefined;
  if (stdin.destroyed || stdin.listenerCount(listenedTo) === 0) return;
  if (wasRaw) stdin.setRawMode(true);
  if (listenedTo !== 'readable') return void stdin.resume();
  // Bun starts to read again on the event, and Node and Deno on the call.
  stdin.emit('resume');
  stdin.read(0);
}
