// Reads the links and underline colours of @xterm/headless, which has no public way to do that.
import type * as Xterm from '@xterm/headless';
import { type CellExtras, colorNumber } from './picture.js';

interface Extended {
  urlId: number;
  /** Two bits for the kind of colour, above the 24 of its value. */
  underlineColor: number;
}

interface Internals {
  _core: {
    _oscLinkService: { getLinkData: (id: number) => { uri: string } | undefined };
    _inputHandler: {
      charAttributes: (parameters: { toArray: () => unknown[] }) => boolean;
      _curAttrData: { extended: Extended };
    };
  };
}

export type ExtrasReader = (cell: Xterm.IBufferCell) => CellExtras;

const [KIND, VALUE] = [0x3000000, 0xffffff];
const [SET_COLOR, RESET_COLOR] = [58, 59];

export function readExtras(terminal: Xterm.Terminal): ExtrasReader {
  const { _inputHandler: input, _oscLinkService: links } = (terminal as Xterm.Terminal & Internals)
    ._core;
  const applySgr = input.charAttributes.bind(input);
  // The emulator stores "no colour" with every bit set, which is also how it stores white.
  input.charAttributes = (parameters): boolean => {
    const result = applySgr(parameters);
    const { extended } = input._curAttrData;
    if (extended.underlineColor !== (KIND | VALUE)) return result;
    const codes = parameters.toArray();
    if (codes.lastIndexOf(RESET_COLOR) > codes.lastIndexOf(SET_COLOR)) extended.underlineColor = 0;
    return result;
  };
  return (cell) => {
    const { urlId, underlineColor } = (cell as Xterm.IBufferCell & { extended: Extended }).extended;
    const kind = underlineColor & KIND;
    return {
      link: links.getLinkData(urlId)?.uri ?? null,
      underlineColor:
        kind === 0
          ? null
          : colorNumber(underlineColor & (kind === KIND ? VALUE : 0xff), kind === KIND),
    };
  };
}
