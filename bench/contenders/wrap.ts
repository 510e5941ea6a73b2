// Wraps one long coloured line, with wrapAnsi or, if PEERS is set, with wrap-ansi.
import { pathToFileURL } from 'node:url';
import { frames, report, requirePeer } from './work.js';

type Wrap = (text: string, columns: number, options: object) => unknown;

const wrap: Wrap = process.env.PEERS
  ? ((await import(pathToFileURL(requirePeer.resolve('wrap-ansi')).href)) as { default: Wrap })
      .default
  : (await import('ncursesw')).wrapAnsi;

const PIECE = 'The build has \x1b[32mpassed\x1b[39m on \x1b[1mevery\x1b[22m machine, 世界 naïve. ';
const lineOf = (kilobytes: number): string => PIECE.repeat((kilobytes * 1000) / PIECE.length);

wrap(lineOf(50), 80, { hard: true });
const line = lineOf(Number(frames));
const start = performance.now();
wrap(line, 80, { hard: true });
report((performance.now() - start) * 1000);
