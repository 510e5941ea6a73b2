import { checkHandle, Handle, NativeResource } from '../../core/handle.js';
import { E_CONNECTED, E_OK } from '../shared/codes.js';
import { explainCode } from '../shared/result.js';
import type { FIELD, AssignedType } from './state.js';

declare const takes: unique symbol;

/**
 * A validation rule for a field's text. `Args` lists the extra arguments to pass to
 * `set_field_type`.
 */
export type FIELDTYPE<Args extends unknown[] = unknown[]> = Handle<'FIELDTYPE'> & {
  readonly [takes]?: Args;
};

type Configure = (
  fn: string,
  args: readonly unknown[],
) => Pick<AssignedType, 'install' | 'handlers'>;

/** Field types exist only in the facade, so the id only shows that one is live. */
const LIVE = 1;

export class TypeState extends NativeResource<'FIELDTYPE'> {
  /** The fields and linked types that use this one. */
  readonly users = new Set<unknown>();
  parts: TypeState[] = [];
  /** Set for a type from `new_fieldtype`. */
  choices: Record<'next' | 'previous', ((field: FIELD) => unknown) | undefined> | undefined;

  constructor(
    readonly argumentCount: number,
    /** Checks the arguments of `set_field_type`. */
    readonly configure: Configure,
    readonly isBuiltIn = false,
  ) {
    super('FIELDTYPE', LIVE);
  }

  release(): number {
    if (this.isBuiltIn || this.users.size > 0) return explainCode('free_fieldtype', E_CONNECTED);
    for (const part of this.parts) part.users.delete(this);
    this.markDeleted();
    return E_OK;
  }
}

export const checkType = (fn: string, type: unknown, param = 'type'): TypeState =>
  checkHandle<TypeState>(fn, param, type, 'FIELDTYPE');
