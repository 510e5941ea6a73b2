/// <reference lib="esnext.disposable" preserve="true" />
export type { ScreenCell } from './snapshot.js';
export { openTerminal, type TerminalOptions, type TestTerminal } from './test-terminal.js';
