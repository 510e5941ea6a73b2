// The gallery keeps the terminal's own background, and has a palette for each kind.
import * as c from 'ncursesw';

const DARK = {
  accent: '#c099ff',
  border: '#5a6080',
  muted: '#9098b8',
  red: '#ff757f',
  yellow: '#ffc777',
  green: '#a0e070',
  blue: '#70b8ff',
};
const LIGHT: typeof DARK = {
  accent: '#8030d0',
  border: '#a0a4b8',
  muted: '#606478',
  red: '#d01040',
  yellow: '#b06000',
  green: '#208030',
  blue: '#1060d8',
};

export let palette = DARK;

export function choosePalette(isLight: boolean): void {
  palette = isLight ? LIGHT : DARK;
}

/** Eight colours include no grey that can be read on every background. */
export const grey = (name: 'border' | 'muted'): c.Style =>
  c.COLORS >= 256 ? { fg: palette[name] } : {};

export const levelsOf = (hex: string): [number, number, number] => {
  const rgb = parseInt(hex.slice(1), 16);
  return [rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff];
};

/** The colour at a position from 0 to 1 along a gradient. */
export function blend(stops: string[], position: number): string {
  const scaled = position * (stops.length - 1);
  const from = levelsOf(stops[Math.floor(scaled)] ?? '#000000');
  const to = levelsOf(stops[Math.ceil(scaled)] ?? '#000000');
  const levels = from.map((level, at) =>
    Math.round(level + ((to[at] ?? 0) - level) * (scaled % 1)),
  );
  return `#${Buffer.from(levels).toString('hex')}`;
}
