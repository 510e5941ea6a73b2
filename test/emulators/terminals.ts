// Starts real terminal emulators under Xvfb, presses their keys, and reads their text back.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { ROOT } from '../support/compile.ts';
import { scratchFolder } from '../support/screen.ts';
import { GIVE_UP_MS } from '../support/spawn.ts';

export const [ROWS, COLS] = [24, 80];
const FONT = 'DejaVu Sans Mono';

export async function until(condition, what = String(condition)) {
  for (const start = Date.now(); Date.now() < start + GIVE_UP_MS; await sleep(20)) {
    const result = await condition();
    if (result) return result;
  }
  assert.fail(`Gave up waiting for ${typeof what === 'function' ? what() : what}`);
}

const xclip = ({ run }, selection) => run('sh', '-c', `xclip -o -selection ${selection} || :`);

async function selectByDragging(window) {
  const [width, height] = window.pixels();
  const moveTo = (x, y) => ['mousemove', '--window', window.id, x, y];
  // A drag that starts in the last selection would move its text, so a click ends that first.
  window.xdotool(...moveTo(width / 2, height / 2), 'click', 1, 'sleep', 0.05);
  window.xdotool(...moveTo(width - 30, height - 6), 'mousedown', 1, 'sleep', 0.05);
  window.xdotool(...moveTo(width / 2, height / 2), 'sleep', 0.05, ...moveTo(2, 4));
  window.xdotool('sleep', 0.05, 'mouseup', 1, 'sleep', 0.5);
  return xclip(window, 'primary');
}

/** `command` starts one, given a folder of its own. `read` gives its text. */
const EMULATORS = {
  xterm: {
    command: (folder) => [
      ...['xterm', '-fa', FONT, '-fs', '11', '-bg', 'black', '-fg', 'gray90'],
      ...[`printerCommand: cat >${folder}/part && mv ${folder}/part ${folder}/text`]
        .concat('printAttributes: 0', 'printerAutoClose: true')
        .flatMap((resource) => ['-xrm', `*${resource}`]),
      ...['-geometry', `${COLS}x${ROWS}`, '-e'],
    ],
    async read({ folder, tty }) {
      rmSync(`${folder}/text`, { force: true });
      writeFileSync(tty, '\x1b[?11i');
      await until(() => existsSync(`${folder}/text`));
      // It prints this after a wide character.
      return readFileSync(`${folder}/text`, 'utf8').replaceAll('\uffff', '');
    },
  },
  VTE: {
    command: () => [
      ...'xfce4-terminal --disable-server --hide-menubar --hide-scrollbar'.split(' '),
      ...[`--font=${FONT} 11`, `--geometry=${COLS}x${ROWS}`, '-x'],
    ],
    async read(window) {
      window.xdotool('key', 'ctrl+shift+a', 'ctrl+shift+c', 'sleep', 0.2);
      return xclip(window, 'clipboard');
    },
  },
  kitty: {
    command: (folder) => [
      ...['kitty', '--listen-on', `unix:${folder}/kitty`],
      ...['allow_remote_control=yes', 'remember_window_size=no', `font_family=${FONT}`]
        .concat(`initial_window_width=${COLS}c`, `initial_window_height=${ROWS}c`)
        .flatMap((option) => ['-o', option]),
    ],
    read: ({ run, folder }, ...options) =>
      run('kitty', '@', '--to', `unix:${folder}/kitty`, 'get-text', '--extent', 'all', ...options),
  },
  Alacritty: {
    command: () => ['alacritty', '-o', `font.normal.family=${FONT}`, '-o', 'font.size=8', '-e'],
    read: selectByDragging,
  },
  Konsole: {
    command: () => ['konsole', '--nofork', '--hide-menubar', '--hide-tabbar', '-e'],
    read: selectByDragging,
  },
};

/** The emulators to test: all, or those that EMULATORS lists with commas between them. */
export const NAMES = process.env.EMULATORS?.split(',') ?? Object.keys(EMULATORS);

async function startDisplay(t) {
  const server = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1400x1000x24', '-noreset'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  t.after(() => server.kill());
  return `:${String((await once(server.stdout, 'data'))[0]).trim()}`;
}

/** Opens an emulator with bash in it, until the test ends. `files` go into its home folder. */
export async function openEmulator(t, name, { env: added = {}, files = {}, options = [] } = {}) {
  const emulator = EMULATORS[name];
  const started = {};
  // Hooks run in order, so the emulator ends before its folder is removed.
  t.after(() => started.child?.kill('SIGKILL') && once(started.child, 'exit'));
  const folder = scratchFolder(t);
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(`${folder}/${path}/..`.replace(/[^/]*\/\.\.$/, ''), { recursive: true });
    writeFileSync(`${folder}/${path}`, text);
  }
  const env = {
    ...{ PATH: process.env.PATH, LANG: 'C.UTF-8', HOME: folder, XDG_RUNTIME_DIR: folder },
    ...{ DISPLAY: await startDisplay(t), LIBGL_ALWAYS_SOFTWARE: '1', NO_AT_BRIDGE: '1' },
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    ...added,
  };
  const run = (command, ...args) =>
    execFileSync(command, args.map(String), { env, encoding: 'utf8', stdio: 'pipe' });
  const xdotool = (...args) => run('xdotool', ...args);

  // Alacritty sets HOME itself.
  const shell = `export HOME=${folder}; tty >~/tty; PS1='$ ' HISTFILE= exec bash --norc`;
  const [command, ...args] = emulator.command(folder);
  const child = spawn(command, [...options, ...args, 'sh', '-c', shell], {
    env,
    cwd: ROOT,
    stdio: 'ignore',
  });
  started.child = child;
  const readTty = () => existsSync(`${folder}/tty`) && readFileSync(`${folder}/tty`, 'utf8').trim();
  const tty = await until(readTty, `${name} to start`);
  const search = `xdotool search --onlyvisible --pid ${child.pid} || :`;
  const id = await until(() => run('sh', '-c', search).trim().split('\n').at(-1), 'its window');
  xdotool('windowmove', id, 0, 0, 'windowfocus', '--sync', id);

  const size = () => run('stty', '-F', tty, 'size').split(' ').map(Number);
  const pixels = () =>
    /Geometry: (\d+)x(\d+)/.exec(xdotool('getwindowgeometry', id)).slice(1).map(Number);
  const window = { id, folder, tty, run, xdotool, pixels, size };
  const rows = async (...options) =>
    (await emulator.read(window, ...options)).replace(/ +$/gm, '').trimEnd().split('\n');
  return {
    ...window,
    rows,
    press: (...keys) => xdotool('key', ...keys),
    type: (text) => xdotool('type', '--', text),
    /** Sets the width of the window, in pixels. */
    resize: (width) => xdotool('windowsize', id, Math.round(width), pixels()[1]),
    /** Waits until the text matches. With an array, the rows must be just those. It returns the text. */
    async shows(wanted) {
      let text;
      const matches = async () => {
        text = (await rows()).join('\n');
        return Array.isArray(wanted) ? text === wanted.join('\n') : wanted.test(text);
      };
      await until(matches, () => `${wanted}. ${name} shows:\n${text}`);
      return text;
    },
    /** Saves a picture in the folder that SCREENSHOTS names, if it is set. */
    screenshot(title) {
      const { SCREENSHOTS } = process.env;
      if (SCREENSHOTS) run('import', '-window', id, `${SCREENSHOTS}/${name}-${title}.png`);
    },
  };
}
