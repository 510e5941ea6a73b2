import { native } from '../../native/load.js';
import type { Id } from '../../native/types.js';
import { Handle, type Resource } from '../../core/handle.js';
import { alignedText } from '../../text/emoji.js';
import { ByteDecoder } from '../../text/byte-decoder.js';
import { perScreen, ScreenState } from '../../screen/state.js';
import { Accessors, ContainerAccessors } from '../shared/accessors.js';
import { allowingCallbacks, callbacksOf } from '../shared/callbacks.js';
import { E_BAD_STATE, E_OK } from '../shared/codes.js';
import { Container, ResourceWithUserValue, type WindowRole } from '../shared/container.js';
import { explainCode } from '../shared/result.js';

/** An area of a form that shows or takes text. */
export type FIELD = Handle<'FIELD'>;
/** A set of fields on one or more pages. */
export type FORM = Handle<'FORM'>;

/** What a field's type does when the form library asks. */
export interface TypeHandlers {
  checkField: (field: FieldState) => boolean;
  /** Absent where any character may be typed. */
  checkCharacter?: ((character: string) => boolean) | undefined;
  choose: (field: FieldState, step: 1 | -1) => boolean;
}

/** A type with its arguments. */
export interface AssignedType {
  type: Resource & { users: Set<unknown>; handle: unknown };
  args: readonly unknown[];
  /** Installs the type in the form library. Absent where it runs in JavaScript. */
  install?: ((field: Id) => number) | undefined;
  handlers: TypeHandlers;
}

export const formsOf = perScreen((screen) => {
  const live = { forms: new Set<FormState>(), fields: new Map<Id, FieldState>() };
  screen.cleanups.push(() => {
    for (const form of live.forms) {
      form.hooks = {};
      native.unpost_form(form.id);
      form.release();
    }
    for (const field of live.fields.values()) field.release();
  });
  return live;
});

export class FieldState extends ResourceWithUserValue<'FIELD'> {
  container: FormState | undefined;
  assignedType: AssignedType | undefined;
  /** As the application set it. The library is always given a limit. */
  maxGrowth = 0;
  /** Set if the `emoji` option changed the text, so that an unedited field reads back as given. */
  #replaced: { given: string; drawn: string } | undefined;

  constructor(
    id: Id,
    readonly screen: ScreenState,
  ) {
    super('FIELD', id);
    formsOf(screen).fields.set(id, this);
    callbacksOf(screen).handlers.set(
      id,
      (event, code) =>
        this.container?.duringCallback(() => this.#handleEvent(event, code)) ?? false,
    );
  }

  /** The events are the add-on's: check the field, check a character, next and previous choice. */
  #handleEvent(event: number, code: number): boolean {
    const handlers = this.assignedType?.handlers;
    if (event === 0) return handlers?.checkField(this) ?? true;
    if (event === 1) return handlers?.checkCharacter?.(String.fromCodePoint(code)) ?? true;
    return handlers?.choose(this, event === 2 ? 1 : -1) ?? false;
  }

  /** The text of buffer 0, which is the one shown. */
  text(): string {
    const held = native.field_buffer(this.id, 0);
    const replaced = this.#replaced;
    return replaced?.drawn.trimEnd() === held.trimEnd()
      ? replaced.given + held.slice(replaced.drawn.length)
      : held;
  }

  setText(given: string): number {
    const drawn = alignedText(given);
    this.#replaced = drawn === given ? undefined : { given, drawn };
    return native.set_field_buffer(this.id, 0, drawn);
  }

  setType(assignedType: AssignedType | undefined): number {
    const result = (
      assignedType ? (assignedType.install ?? native.setCustomType) : native.setNoType
    )(this.id);
    // A failure leaves the library with no type, so the old one is put back.
    if (result !== E_OK) {
      this.setType(this.assignedType);
      return result;
    }
    this.assignedType?.type.users.delete(this);
    this.assignedType = assignedType;
    assignedType?.type.users.add(this);
    return result;
  }

  release(): number {
    const result = explainCode('free_field', native.free_field(this.id));
    if (result !== E_OK) return result;
    this.assignedType?.type.users.delete(this);
    formsOf(this.screen).fields.delete(this.id);
    callbacksOf(this.screen).handlers.delete(this.id);
    this.markDeleted();
    return result;
  }
}

export class FormState extends Container<'FORM', FieldState> {
  readonly typedBytes = new ByteDecoder();
  /** The character that a combining mark would join if it were typed next. */
  typedBase = '';

  constructor(screen: ScreenState) {
    super('FORM', native.newForm(), screen);
    formsOf(screen).forms.add(this);
  }

  get current(): FieldState | undefined {
    return formsOf(this.screen).fields.get(native.current_field(this.id));
  }

  protected putWindow(role: WindowRole, win: Id): number {
    return (role === 'win' ? native.set_form_win : native.set_form_sub)(this.id, win);
  }

  release(): number {
    const result = explainCode('free_form', native.free_form(this.id));
    if (result !== E_OK) return result;
    formsOf(this.screen).forms.delete(this);
    this.forget();
    return result;
  }
}

/** Makes a call that moves through a form, which needs it to fit and not to be in a callback. */
export function navigating(fn: string, form: FormState, call: (form: Id) => number): number {
  if (form.runningCallbacks > 0) return explainCode(fn, E_BAD_STATE);
  return explainCode(
    fn,
    native.prepareForm(form.id) || allowingCallbacks(form.screen, () => call(form.id)),
  );
}

export const forms = new ContainerAccessors<'FORM', FormState>('FORM');
export const fields = new Accessors<'FIELD', FieldState>('FIELD');
