import { bindWithFastPaths } from '../fast-paths/index.js';
import type { NativeFunctions } from './addon.js';
import { bindFunctions, type AddonModule } from './bind.js';
import { closeScreenOfOtherRealm, throwIfScreenIsOpen, type OpenScreen } from './copies.js';
import { CursesError } from './curses-error.js';
import { BUNDLED, diagnose } from './diagnose.js';

/** The add-ons in an executable made by Bun. Each returns its exports, or why it did not load. */
type Embedded = Partial<Record<string, () => AddonModule | Error>>;
/** Defined by scripts/bundle.js. */
declare const requireEmbedded: () => Embedded;

// Importing node:fs or node:module as ES modules would load all that they offer.
const { createRequire } = process.getBuiltinModule('node:module');
const { existsSync } = process.getBuiltinModule('node:fs');
const { fileURLToPath } = process.getBuiltinModule('node:url');
const path = process.getBuiltinModule('node:path');

const loadError = (cause: unknown): CursesError =>
  new CursesError('ERR_CURSES_LOAD', diagnose(String(cause)).message, { cause });

function embeddedAddons(): Embedded {
  try {
    return requireEmbedded();
  } catch {
    // A bundle that is an ES module may have no `require`.
    return {};
  }
}

/** Chooses as node-gyp-build would. */
function loadEmbedded(): AddonModule {
  const addons = embeddedAddons();
  const compiled = addons.compiled?.();
  if (compiled === undefined) throw new CursesError('ERR_CURSES_LOAD', BUNDLED);
  if ('call' in compiled) return compiled;
  const libc = process.env.LIBC || (existsSync('/etc/alpine-release') ? 'musl' : 'glibc');
  const prebuilt = addons[libc]?.() ?? compiled;
  if ('call' in prebuilt) return prebuilt;
  throw loadError(prebuilt);
}

function load(): AddonModule {
  // A path in the CommonJS build, and in an application's bundle perhaps nothing.
  const url = import.meta.url as string | undefined;
  const file = url?.startsWith('file:') ? fileURLToPath(url) : url;
  // Unless it is bundled, this code runs from dist/. An application may have an add-on of its own
  // at the same place.
  if (file === undefined || !existsSync(path.join(file, '../../lib/native/diagnose.js')))
    return loadEmbedded();
  try {
    return (createRequire(file)('node-gyp-build') as (root: string) => AddonModule)(
      path.join(file, '../..'),
    );
  } catch (cause) {
    throw loadError(cause);
  }
}

const addon = load();
closeScreenOfOtherRealm(addon);

addon.inUseError = (): Error =>
  new CursesError(
    'ERR_CURSES_IN_USE',
    'ncurses is in use by another thread. Call it from that thread, or have that thread ' +
      'release its screen and terminals first (delscreen, del_curterm). If the threads are ' +
      "a test runner's, give each test file a process instead (vitest: --pool=forks).",
  );

const functions =
  process.env.NCURSESW_FAST_PATHS === '0' ? bindFunctions(addon) : bindWithFastPaths(addon);

// `functions` is a hash table. As a prototype, V8 turns its members into constants.
export const native = Object.create(functions) as NativeFunctions;

/** Tells other copies of the facade which screen this one has open. */
export function shareOpenScreen(screen: OpenScreen['screen'] | undefined): void {
  addon.openScreen = screen && { realm: globalThis, screen };
}

/** Throws if another copy of the facade has a screen open. */
export const requireNoScreenInOtherCopy = (): void => throwIfScreenIsOpen(addon);
