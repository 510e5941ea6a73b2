import { native } from '../../native/load.js';
import { checkAtMost, checkInt, checkString, MAX_SIDE, rangeError } from '../../core/check.js';
import { creationError } from '../../core/handle.js';
import { ERR, fail, failNull } from '../../core/status.js';
import type { attr_t } from '../../core/types.js';
import { requireScreen } from '../../screen/state.js';
import { changingOptions, flag, integer, padding, rendition } from '../shared/accessors.js';
import { E_BAD_ARGUMENT, E_BAD_STATE, E_OK } from '../shared/codes.js';
import { requireKnownLayout } from '../shared/layout.js';
import { explainCode } from '../shared/result.js';
import { type FIELD, fields, FieldState } from './state.js';

/** The library passes a field's text through one row of a pad, with a column to spare. */
const MAX_FIELD_CELLS = MAX_SIDE - 1;
const MAX_EXTRA_BUFFERS = 255;

function checkPosition(fn: string, top: number, left: number, rows: number, cols: number): void {
  checkAtMost(fn, 'top', top, MAX_SIDE - Math.max(rows, 0));
  checkAtMost(fn, 'left', left, MAX_SIDE - Math.max(cols, 0));
}

/**
 * Creates a field at (top, left) in its form. `hiddenRows` is the number of extra rows that it can
 * scroll through. `extraBuffers` is the number of buffers for your own use, in addition to buffer
 * 0, which is displayed.
 */
export function new_field(
  rows: number,
  cols: number,
  top: number,
  left: number,
  hiddenRows: number,
  extraBuffers: number,
): FIELD {
  const fn = 'new_field';
  const screen = requireScreen(fn);
  checkAtMost(fn, 'rows', rows, MAX_FIELD_CELLS);
  checkAtMost(fn, 'cols', cols, MAX_FIELD_CELLS);
  checkAtMost(fn, 'hiddenRows', hiddenRows, MAX_FIELD_CELLS);
  checkAtMost(fn, 'extraBuffers', extraBuffers, MAX_EXTRA_BUFFERS);
  const cells = Math.max(rows + hiddenRows, 0) * cols;
  if (cells > MAX_FIELD_CELLS)
    throw rangeError(fn, '(rows + hiddenRows) × cols', `at most ${MAX_FIELD_CELLS} cells`, cells);
  requireKnownLayout(fn, 'form');
  checkPosition(fn, top, left, rows, cols);
  const id = native.new_field(rows, cols, top, left, hiddenRows, extraBuffers);
  if (id === 0)
    throw creationError(
      fn,
      'a field needs at least one row and one column, and no number may be negative',
    );
  return new FieldState(id, screen).handle;
}

const copying =
  (fn: string, sharesText: boolean) =>
  (field: FIELD, top: number, left: number): FIELD => {
    const original = fields.check(fn, field);
    const { 0: rows, 1: cols } = native.fieldInfo(original.id);
    checkPosition(fn, top, left, rows, cols);
    const id = native.copyField(original.id, top, left, sharesText);
    if (id === 0) throw creationError(fn, 'a position cannot be negative');
    const copy = new FieldState(id, original.screen);
    copy.setType(original.assignedType);
    copy.userValue = original.userValue;
    copy.maxGrowth = original.maxGrowth;
    return copy.handle;
  };

/** Creates a copy of a field, with its own text, at another place. */
export const dup_field = copying('dup_field', false);
/** Creates a field that shares the text of another. */
export const link_field = copying('link_field', true);
/** Frees a field. Returns `E_CONNECTED` if it is in a form. */
export const free_field = fields.methodOr(E_BAD_ARGUMENT, 'free_field', (field) => field.release());

/** Moves a field. The field must not be in a form. */
export function move_field(field: FIELD, top: number, left: number): number {
  const fn = 'move_field';
  const { id } = fields.check(fn, field);
  const { 0: rows, 1: cols } = native.fieldInfo(id);
  checkPosition(fn, top, left, rows, cols);
  return explainCode(fn, native.move_field(id, top, left));
}

/** Returns the arguments that were passed to `new_field`, with the names that C uses. */
export const field_info = fields.method('field_info', ({ id }) => {
  const { 0: rows, 1: cols, 2: frow, 3: fcol, 4: nrow, 5: nbuf } = native.fieldInfo(id);
  return { rows, cols, frow, fcol, nrow, nbuf };
});

/** Returns the size that a field has grown to, and what `set_max_field` set. */
export const dynamic_field_info = fields.method('dynamic_field_info', ({ id, maxGrowth }) => {
  const { 6: rows, 7: cols } = native.fieldInfo(id);
  return { rows, cols, max: maxGrowth };
});

/**
 * Limits how large a field without `O_STATIC` can grow. The limit is in columns if the field has
 * one row, and in rows otherwise.
 */
export function set_max_field(field: FIELD, max: number): number {
  const fn = 'set_max_field';
  const state = fields.check(fn, field);
  checkInt(fn, 'max', max);
  if (state.container?.runningCallbacks) return explainCode(fn, E_BAD_STATE);
  const result = explainCode(fn, native.set_max_field(state.id, max));
  if (result === E_OK) state.maxGrowth = max;
  return result;
}

function hasBuffer(fn: string, field: FIELD, buffer: number): boolean {
  const { 5: extraBuffers } = native.fieldInfo(fields.check(fn, field).id);
  const exists = checkInt(fn, 'buffer', buffer) >= 0 && buffer <= extraBuffers;
  if (!exists) fail(fn, `this field has buffers 0 to ${extraBuffers}`);
  return exists;
}

/** Sets the text of a buffer. Buffer 0 is the one shown. */
export function set_field_buffer(field: FIELD, buffer: number, text: string): number {
  const fn = 'set_field_buffer';
  checkString(fn, 'text', text);
  if (!hasBuffer(fn, field, buffer)) return E_BAD_ARGUMENT;
  const state = fields.check(fn, field);
  const result =
    buffer === 0 ? state.setText(text) : native.set_field_buffer(state.id, buffer, text);
  return explainCode(fn, result);
}

/**
 * Returns the text of a buffer, padded with spaces. Typed text is included only after the field has
 * been validated.
 */
export function field_buffer(field: FIELD | null, buffer: number): string | null {
  const fn = 'field_buffer';
  if (field === null) return failNull(fn, 'the field is null');
  if (!hasBuffer(fn, field, buffer)) return null;
  const state = fields.check(fn, field);
  return buffer === 0 ? state.text() : native.field_buffer(state.id, buffer);
}

/** Returns a field's index in its form, counted from 0, or `ERR` if it is not in a form. */
export const field_index = fields.methodOr(ERR, 'field_index', ({ id }) => native.field_index(id));
/** Sets or clears the flag that marks a field's text as changed. */
export const set_field_status = fields.setter('set_field_status', flag, native.set_field_status);
/** Returns whether a field's text has changed. */
export const field_status = fields.getter('field_status', native.field_status);
/** Sets whether a field, not yet in a form, starts a new page. */
export const set_new_page = fields.setter('set_new_page', flag, native.set_new_page);
/** Returns whether a field starts a new page. */
export const new_page = fields.getter('new_page', native.new_page);
/** Sets the attributes and colour pair of a field's text. */
export const set_field_fore = fields.setter('set_field_fore', rendition, native.set_field_fore);
/** Returns what `set_field_fore` set. */
export const field_fore = fields.getter<attr_t>('field_fore', native.field_fore);
/** Sets the attributes and colour pair of a field's whole area. */
export const set_field_back = fields.setter('set_field_back', rendition, native.set_field_back);
/** Returns what `set_field_back` set. */
export const field_back = fields.getter<attr_t>('field_back', native.field_back);
/** Sets the ASCII character that fills the empty part of a field. */
export const set_field_pad = fields.setter('set_field_pad', padding, native.set_field_pad);
/** Returns what `set_field_pad` set. */
export const field_pad = fields.getter('field_pad', native.field_pad);
/** Sets the alignment of a one-row field: a `JUSTIFY_` constant or `NO_JUSTIFICATION`. */
export const set_field_just = fields.setter(
  'set_field_just',
  integer('justification'),
  native.set_field_just,
);
/** Returns what `set_field_just` set. */
export const field_just = fields.getter('field_just', native.field_just);
const turn = changingOptions(native.field_opts, native.set_field_opts);
/** Replaces the options of a field. */
export const set_field_opts = fields.options('set_field_opts', native.set_field_opts);
/** Turns on options of a field. */
export const field_opts_on = fields.options('field_opts_on', turn.on);
/** Turns off options of a field. */
export const field_opts_off = fields.options('field_opts_off', turn.off);
/** Returns the options of a field. */
export const field_opts = fields.getter('field_opts', native.field_opts);
/** Stores a value of your choice with a field. */
export const set_field_userptr = fields.userValueSetter('set_field_userptr');
/** Returns the value stored with a field, or `null`. */
export const field_userptr = fields.userValueGetter('field_userptr');
