// The environment of an app under test, which must not depend on where the test runs.
import { native } from '../native/load.js';
import { checkBytes, toBytes } from '../core/bytes.js';
import { checkObject, rangeError } from '../core/check.js';

/** `undefined` removes a variable. */
export type Variables = Record<string, string | undefined>;

const OUTER_TERMINAL = [
  /^(LINES|COLUMNS|ESCDELAY|TERMCAP|TERM_PROGRAM.*|TERM_SESSION_ID|TERMINAL_EMULATOR)$/,
  /^(COLORTERM|COLORFGBG|NO_COLOR|FORCE_COLOR|CLICOLOR.*|NODE_DISABLE_COLORS)$/,
  /^(TMUX.*|STY|ZELLIJ.*|INSIDE_EMACS|LC_TERMINAL.*|VTE_VERSION|XTERM_VERSION|WT_SESSION)$/,
  /^(ALACRITTY|GHOSTTY|ITERM|KITTY|KONSOLE|WEZTERM)_/,
];
/** Libraries such as ink draw nothing, or no colours, when they see one of these. */
const TEST_RUNNER = [
  /^(CI|CI_.*|CONTINUOUS_INTEGRATION|NODE_TEST_CONTEXT)$/,
  /^(GITHUB_ACTIONS|GITLAB_CI|BUILDKITE|CIRCLECI|TRAVIS|TF_BUILD|TEAMCITY_VERSION|JENKINS_URL)$/,
];
const HIDDEN = [...OUTER_TERMINAL, ...TEST_RUNNER];
const UTF8_LOCALE = process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8';

function inheritedValue(name: string, value: string): string | undefined {
  if (HIDDEN.some((pattern) => pattern.test(name))) return undefined;
  if (name !== 'LANG' && !name.startsWith('LC_')) return value;
  if (value === '') return undefined;
  // The terminal speaks UTF-8, so a locale with another encoding is as bad as a missing one.
  return native.isUtf8Locale(toBytes(value)) ? value : UTF8_LOCALE;
}

function checkVariables(fn: string, variables: Variables): Variables {
  for (const [name, value] of Object.entries(checkObject(fn, 'options.env', variables))) {
    if (!/^[^=\0]+$/.test(name))
      throw rangeError(fn, 'a name in options.env', 'free of = and NUL', name);
    if (value !== undefined) checkBytes(fn, `options.env.${name}`, value);
  }
  return variables;
}

/** Returns this process's environment as an app under test sees it, with `added` on top. */
export function environmentFor(fn: string, term: string, added: Variables): Variables {
  const inherited: Variables = Object.fromEntries(
    Object.entries(process.env).map(([name, value = '']) => [name, inheritedValue(name, value)]),
  );
  inherited.LANG ??= UTF8_LOCALE;
  return { ...inherited, TERM: term, ...checkVariables(fn, added) };
}

/** Changes this process's environment, and returns the values that undo the change. */
export function changeEnvironment(variables: Variables): Variables {
  const before: Variables = {};
  for (const [name, value] of Object.entries(variables)) {
    if (process.env[name] === value) continue;
    before[name] = process.env[name];
    if (value === undefined) Reflect.deleteProperty(process.env, name);
    else process.env[name] = value;
  }
  return before;
}
