import { native } from '../../native/load.js';
import type { Id } from '../../native/types.js';
import { checkInt } from '../../core/check.js';
import { creationError } from '../../core/handle.js';
import { ERR, failNull } from '../../core/status.js';
import { requireScreen } from '../../screen/state.js';
import { changingOptions } from '../shared/accessors.js';
import { allowingCallbacks } from '../shared/callbacks.js';
import { E_BAD_ARGUMENT, E_BAD_STATE, E_OK } from '../shared/codes.js';
import { checkEntries } from '../shared/container.js';
import { requireKnownLayout } from '../shared/layout.js';
import { explainCode } from '../shared/result.js';
import {
  type FIELD,
  fields,
  FieldState,
  type FORM,
  forms,
  FormState,
  navigating,
} from './state.js';

type Fields = readonly (FIELD | null)[] | null;

/** Creates a form from fields that do not belong to another form. The array is copied. */
export function new_form(list: Fields): FORM {
  const fn = 'new_form';
  const entries = checkEntries<FieldState>(fn, 'fields', list, 'FIELD');
  const screen = requireScreen(fn);
  requireKnownLayout(fn, 'form');
  const form = new FormState(screen);
  if (form.connect(entries, native.set_form_fields) === E_OK) return form.handle;
  form.release();
  throw creationError(
    fn,
    'a field is listed twice, or is in another form. Free that form, or make new fields',
  );
}

/** Replaces the fields of a form. If the call fails, the form does not change. */
export function set_form_fields(form: FORM, list: Fields): number {
  const fn = 'set_form_fields';
  const entries = checkEntries<FieldState>(fn, 'fields', list, 'FIELD');
  return explainCode(fn, forms.check(fn, form).connect(entries, native.set_form_fields));
}

const posting = (
  fn: string,
  call: (form: Id) => number,
  posted: boolean,
): ((form: FORM | null) => number) =>
  forms.methodOr(E_BAD_ARGUMENT, fn, (form) =>
    allowingCallbacks(form.screen, () => {
      const result = explainCode(fn, form.runningCallbacks > 0 ? E_BAD_STATE : call(form.id));
      if (result === E_OK) form.posted = posted;
      return result;
    }),
  );

/** Draws a form in its subwindow, so that `form_driver` can send input to it. */
export const post_form = posting('post_form', native.post_form, true);
/** Erases a form from its subwindow. What was typed stays in its fields. */
export const unpost_form = posting('unpost_form', native.unpost_form, false);
/** Frees a form, but not its fields. Returns `E_POSTED` if it is posted. */
export const free_form = forms.methodOr(E_BAD_ARGUMENT, 'free_form', (form) => form.release());
/** Returns the fields of a form. */
export const form_fields = forms.method('form_fields', ({ entries }): FIELD[] =>
  entries.map(({ handle }) => handle),
);
/** Returns the number of fields in a form. */
export const field_count = forms.methodOr(ERR, 'field_count', ({ entries }) => entries.length);
/** Returns the current field, or `null`. */
export const current_field = forms.method(
  'current_field',
  ({ current }): FIELD | null => current?.handle ?? null,
);
/** Leaves a form with no current field, so that the options of that field can change. */
export const unfocus_current_field = forms.method('unfocus_current_field', (form) =>
  navigating('unfocus_current_field', form, native.unfocus_current_field),
);
/** Returns the current page, from 0. */
export const form_page = forms.method('form_page', ({ id }) => native.form_page(id));
/** Moves the window's cursor back to the form's editing position. */
export const pos_form_cursor = forms.method('pos_form_cursor', ({ id }) =>
  explainCode('pos_form_cursor', native.pos_form_cursor(id)),
);
/** Returns whether the current field has more text after its visible part. */
export const data_ahead = forms.method('data_ahead', ({ id }) => native.data_ahead(id));
/** Returns whether the current field has more text before its visible part. */
export const data_behind = forms.method('data_behind', ({ id }) => native.data_behind(id));
/**
 * Returns the minimum size of the form's subwindow as `[rows, columns]`, or `null` if it is empty.
 */
export const scale_form = forms.method(
  'scale_form',
  ({ id }) => native.scale_form(id) ?? failNull('scale_form', 'the form has no fields'),
);

/** Makes a field the current one, if the text of the current field is valid. */
export function set_current_field(form: FORM, field: FIELD | null): number {
  const fn = 'set_current_field';
  const [state, target] = [forms.check(fn, form), fields.idOf(fn, field)];
  if (field === null) return explainCode(fn, E_BAD_ARGUMENT, 'the field is null');
  return navigating(fn, state, (id) => native.set_current_field(id, target));
}

/** Turns to a page, if the text of the current field is valid. */
export function set_form_page(form: FORM, page: number): number {
  const fn = 'set_form_page';
  const state = forms.check(fn, form);
  checkInt(fn, 'page', page);
  return navigating(fn, state, (id) => native.set_form_page(id, page));
}

/** Sets the window that holds a form with its title and border. `null` means stdscr. */
export const set_form_win = forms.windowSetter('set_form_win', 'win');
/** Returns the window of a form. */
export const form_win = forms.windowGetter('form_win', 'win');
/** Sets the window that the fields are drawn in. `null` means stdscr, which is the default. */
export const set_form_sub = forms.windowSetter('set_form_sub', 'sub');
/** Returns the window that the fields are drawn in. */
export const form_sub = forms.windowGetter('form_sub', 'sub');
const turn = changingOptions(native.form_opts, native.set_form_opts);
/** Replaces the options of a form. */
export const set_form_opts = forms.options('set_form_opts', native.set_form_opts);
/** Turns on options of a form. */
export const form_opts_on = forms.options('form_opts_on', turn.on);
/** Turns off options of a form. */
export const form_opts_off = forms.options('form_opts_off', turn.off);
/** Returns the options of a form. */
export const form_opts = forms.getter('form_opts', native.form_opts);

/** Sets the callback that runs when a form is posted, and after its page changes. */
export const set_form_init = forms.hookSetter('set_form_init', 'init');
/** Sets the callback that runs when a form is unposted, and before its page changes. */
export const set_form_term = forms.hookSetter('set_form_term', 'term');
/** Sets the callback that runs when a form is posted, and after its current field changes. */
export const set_field_init = forms.hookSetter('set_field_init', 'entryInit');
/** Sets the callback that runs when a form is unposted, and before its current field changes. */
export const set_field_term = forms.hookSetter('set_field_term', 'entryTerm');
/** Returns what `set_form_init` set. */
export const form_init = forms.hookGetter('form_init', 'init');
/** Returns what `set_form_term` set. */
export const form_term = forms.hookGetter('form_term', 'term');
/** Returns what `set_field_init` set. */
export const field_init = forms.hookGetter('field_init', 'entryInit');
/** Returns what `set_field_term` set. */
export const field_term = forms.hookGetter('field_term', 'entryTerm');
/** Stores a value of your choice with a form. */
export const set_form_userptr = forms.userValueSetter('set_form_userptr');
/** Returns the value stored with a form, or `null`. */
export const form_userptr = forms.userValueGetter('form_userptr');
