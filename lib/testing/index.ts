/// <reference lib="esnext.disposable" preserve="true" />
export { openTerminal } from './open-terminal.js';
export type { ScreenCell } from './picture.js';
export { spawnTerminal } from './spawn-terminal.js';
export type {
  ExitStatus,
  FoundText,
  SpawnedTerminal,
  SpawnOptions,
  TerminalMode,
  TerminalOptions,
  TestTerminal,
} from './types.js';
