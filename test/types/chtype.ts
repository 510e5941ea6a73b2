// Compiled, never run. C programs keep masks, colours and keys in a chtype.
import * as c from 'ncursesw';
import * as form from 'ncursesw/form';
import * as menu from 'ncursesw/menu';

export function asAttributes(win: c.WINDOW, mask: c.chtype) {
  c.wattron(win, mask);
  c.attrset(mask);
  c.attr_set(mask, 1, null);
  c.mvwchgat(win, 0, 0, -1, mask, 1, null);
  c.slk_attrset(mask);
  c.vidattr(mask);
  c.setcchar('a', mask, c.PAIR_NUMBER(mask));
  c.bkgd(mask);
  c.addchstr([mask]);
  menu.set_menu_fore(null, mask);
  form.set_field_back(null, mask);
  const kept: c.attr_t = mask;
  const setter: (attrs: c.chtype) => number = c.attron;
  return [kept, setter];
}

export function asColour() {
  const colours: c.chtype[] = [c.COLOR_RED, c.COLOR_BLUE];
  const colour: c.chtype = c.COLOR_GREEN;
  c.init_pair(colour, colour, colours[0]);
  c.attron(c.COLOR_PAIR(colour));
}

export function asAnything(character: c.Character, mask: c.chtype) {
  const kept: c.chtype[] = [c.getch(), c.KEY_UP, c.A_BOLD, c.ACS_HLINE];
  if (typeof character === 'number') kept.push(character, c.PAIR_NUMBER(character) + 1);
  return new Map([
    ['cell', mask],
    ['key', c.KEY_UP],
    ['mask', c.A_BOLD],
  ]);
}

export function mistakes(mask: c.chtype, pair: c.PairNumber): c.chtype[] {
  // @ts-expect-error a colour is not a background
  c.bkgd(c.COLOR_BLUE);
  // @ts-expect-error a colour is not a character
  c.addchstr([c.COLOR_BLUE]);
  // @ts-expect-error a colour holds no pair
  c.PAIR_NUMBER(c.COLOR_BLUE);
  // @ts-expect-error a chtype is not a pair number
  c.color_set(mask);
  // @ts-expect-error a chtype is not a mouse mask
  c.mousemask(mask, null);
  // @ts-expect-error a chtype is not a key
  c.keyname(mask);
  // @ts-expect-error a mask is not a key
  c.keyname(c.A_BOLD);
  // @ts-expect-error a key is not a colour
  c.init_pair(1, c.KEY_UP, 0);
  // @ts-expect-error the pair is packed already
  c.COLOR_PAIR(c.COLOR_PAIR(1));
  // @ts-expect-error a pair number must be packed
  c.attron(pair);
  // @ts-expect-error a pair number must be packed
  return [pair];
}
