// What to install on each system. Plain JavaScript, because the install script reads it too.

/** @typedef {'library' | 'upgrade' | 'terminfo' | 'build'} Need */
/** @typedef {{ name: string, ids: RegExp } & Record<Need, string>} System */

/**
 * `ids` finds a system among the words that `identify` returns. The first match counts.
 * @type {System[]}
 */
const SYSTEMS = [
  {
    name: 'Debian, Ubuntu',
    ids: /\b(debian|ubuntu)\b/,
    library: 'apt-get install libncursesw6',
    upgrade: 'apt-get install libncursesw6',
    terminfo: 'apt-get install ncurses-base ncurses-term',
    build: 'apt-get install g++ make python3 pkg-config libncurses-dev',
  },
  {
    name: 'Fedora, RHEL',
    ids: /\b(fedora|rhel|centos)\b/,
    library: 'dnf install ncurses-libs',
    upgrade: 'dnf upgrade ncurses-libs',
    terminfo: 'dnf install ncurses-base ncurses-term',
    build: 'dnf install gcc-c++ make python3 pkgconf ncurses-devel',
  },
  {
    name: 'openSUSE',
    ids: /\b(opensuse|suse|sles)\b/,
    library: 'zypper install libncurses6',
    upgrade: 'zypper update libncurses6',
    terminfo: 'zypper install terminfo-base terminfo',
    build: 'zypper install gcc-c++ make python3 pkg-config ncurses-devel',
  },
  {
    name: 'Arch',
    ids: /\barch\b/,
    library: 'pacman -S ncurses',
    upgrade: 'pacman -Syu ncurses',
    terminfo: 'pacman -S ncurses',
    build: 'pacman -S gcc make python pkgconf ncurses',
  },
  ...[
    { name: 'Alpine to 3.17', ids: /^alpine 3\.(\d|1[0-7])\b/, libraries: 'ncurses-libs' },
    { name: 'Alpine', ids: /\balpine\b/, libraries: 'libncursesw libpanelw libmenuw libformw' },
  ].map(({ name, ids, libraries }) => ({
    name,
    ids,
    library: `apk add ${libraries}`,
    upgrade: `apk add --upgrade ${libraries}`,
    terminfo: 'apk add ncurses-terminfo',
    build: 'apk add g++ make python3 pkgconf ncurses-dev',
  })),
  {
    name: 'macOS',
    ids: /^darwin$/,
    library: 'brew install ncurses',
    upgrade: 'brew install ncurses',
    terminfo: 'brew install ncurses',
    build: 'xcode-select --install; brew install pkgconf ncurses',
  },
  {
    name: 'FreeBSD',
    ids: /^freebsd$/,
    library: 'pkg install ncurses',
    upgrade: 'pkg install ncurses',
    terminfo: 'pkg install terminfo-db',
    build: 'pkg install gmake python3 pkgconf ncurses',
  },
];

/** @type {() => string} */
function readOsRelease() {
  const { readFileSync } = process.getBuiltinModule('node:fs');
  for (const path of ['/etc/os-release', '/usr/lib/os-release']) {
    try {
      return readFileSync(path, 'utf8');
    } catch {
      // A system may have either, or forbid reading.
    }
  }
  return '';
}

/**
 * A system's name and version, and the names of those that it derives from.
 * @type {(platform?: string, osRelease?: string) => string}
 */
export function identify(platform = process.platform, osRelease = readOsRelease()) {
  if (platform !== 'linux') return platform;
  return ['ID', 'VERSION_ID', 'ID_LIKE']
    .map((key) => new RegExp(`^${key}=["']?([^"'\\n]*)`, 'm').exec(osRelease)?.[1] ?? '')
    .join(' ');
}

/**
 * The command that meets a need, indented. For an unknown system, a line for each known one.
 * @type {(need: Need, identity?: string) => string}
 */
export function remedy(need, identity = identify()) {
  const system = SYSTEMS.find(({ ids }) => ids.test(identity));
  if (system !== undefined) return `  ${system[need]}`;
  return SYSTEMS.map((each) => `  ${each.name.padEnd(16)}${each[need]}`).join('\n');
}

/**
 * The same, for the middle of a sentence.
 * @type {(need: Need) => string}
 */
export const inlineRemedy = (need) =>
  remedy(need).trim().replace(/\n +/g, '; ').replace(/ {2,}/g, ': ');
