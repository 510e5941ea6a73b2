import type { ScreenState } from './state.js';

/** Overrides a method of an object until the screen closes. */
export function override(screen: ScreenState, target: object, name: string, method: unknown): void {
  const before = Object.getOwnPropertyDescriptor(target, name);
  Reflect.set(target, name, method);
  screen.cleanups.push(() => {
    if (Reflect.get(target, name) !== method) return;
    if (before) Object.defineProperty(target, name, before);
    else Reflect.deleteProperty(target, name);
  });
}
