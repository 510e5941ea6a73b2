// Giving the terminal back to the shell: by endwin, or by a signal handler that cannot call it.
import { native } from '../../native/load.js';
import type { Bytes } from '../../native/types.js';
import { NOT_A_TTY } from '../../core/reasons.js';
import { explain, OK } from '../../core/status.js';
import type { ScreenState } from '../state.js';
import { resumeStdin } from '../input/stdin.js';
import {
  requestedSequences,
  modeRequestsOf,
  FOCUS,
  levelOf,
  MOUSE,
  maskSequence,
  modeSequence,
  type TerminalMode,
} from './modes.js';

/** Tells the signal handlers what to write. Call it after a change of size or of `modes`. */
export function prepareRestore(screen: ScreenState): void {
  const {
    setup: { terminal },
    modes,
    curscr,
  } = screen;
  const leave = [
    terminal.features.endUpdate,
    maskSequence(screen, false),
    requestedSequences(screen, 'off'),
    terminal.sequence('rmacs'),
    terminal.sequence('sgr0'),
    terminal.sequence('op'),
    modes.palette ? terminal.sequence('oc') : '',
    screen.inline ? '' : terminal.sequence('cup', native.getmaxy(curscr.id) - 1, 0),
    terminal.sequence('cnorm'),
    terminal.sequence('rmcup'),
    '\r',
    terminal.sequence('rmkx'),
  ];
  native.setRestoreSequences(
    leave.join(''),
    terminal.sequence('smcup') + requestedSequences(screen, 'on'),
    screen.replies.any ||
      modes.mouseMask !== 0 ||
      levelOf(screen, MOUSE) >= 0 ||
      levelOf(screen, FOCUS) >= 0,
  );
}

/** Writes a change of modes, unless the terminal is the shell's. */
export function sendModes(screen: ScreenState, bytes: Bytes): void {
  if (bytes !== '' && !native.isendwin()) screen.setup.terminal.write(bytes);
}

function changeRequests(screen: ScreenState, mode: TerminalMode, requests: number[]): void {
  if (screen.id === 0) return;
  const [before, off] = [levelOf(screen, mode), modeSequence(screen, mode, 'off')];
  modeRequestsOf(screen).set(mode, requests);
  if (levelOf(screen, mode) === before) return;
  const on = modeSequence(screen, mode, 'on');
  // In this order a signal in between never finds a mode on that its handler does not switch off.
  sendModes(screen, off && off + (on ? '' : (mode.ncursesSequence?.(screen) ?? '')));
  prepareRestore(screen);
  sendModes(screen, on);
}

/** Keeps a mode on, whenever the screen has the terminal, until the result is called, once. */
export function requestMode(screen: ScreenState, mode: TerminalMode, level = 0): () => void {
  const requests = (): number[] => modeRequestsOf(screen).get(mode) ?? [];
  changeRequests(screen, mode, [...requests(), level]);
  return () => changeRequests(screen, mode, requests().toSpliced(requests().indexOf(level), 1));
}

/** `endwin`, safe to repeat. Pass `false` if the screen will resume at once. */
export function endScreen(screen: ScreenState, forShell = true): number {
  if (native.isendwin()) return OK;
  screen.events.emit('leave');
  // A reply that is on its way must not reach the shell.
  if (screen.replies.any) prepareRestore(screen);
  sendModes(screen, requestedSequences(screen, 'off'));
  screen.ended = true;
  screen.events.emit('wake');
  const result = native.endwin(forShell);
  if (screen.suspendDepth === 0) resumeStdin();
  return explain('endwin', result, NOT_A_TTY);
}
