// Turns a failure to load the add-on into its cause and the remedy.
const LIBRARY_REMEDY = `  Debian, Ubuntu  apt-get install libncursesw6
  Fedora, RHEL    dnf install ncurses-libs
  Alpine          apk add ncurses-libs
  macOS           brew install ncurses`;

const BUILD_REMEDY = `  Debian, Ubuntu  apt-get install g++ make python3 pkg-config libncurses-dev
  Fedora, RHEL    dnf install gcc-c++ make python3 pkgconf ncurses-devel
  Alpine          apk add g++ make python3 pkgconf ncurses-dev
  macOS           xcode-select --install && brew install pkgconf ncurses`;

export const BUNDLED =
  'ncursesw cannot find its own folder, which holds its add-on. If it is bundled, leave it out ' +
  '(esbuild: --external:ncursesw) and install it beside the bundle.';

export function diagnose(failure: string): string {
  const library = /lib(?:ncurses|panel|menu|form)w[.\w]*/.exec(failure)?.[0];
  const symbol = /undefined symbol: (\w+)|(\w+): symbol not found|Symbol not found: (\w+)/.exec(
    failure,
  );
  if (symbol) {
    const name = symbol.slice(1).join('');
    return `ncursesw needs ncurses 6.1 or later, and this system's is older: it lacks ${name}. Upgrade it:\n${LIBRARY_REMEDY}`;
  }
  if (library)
    return `ncursesw needs the system's ${library}, which is missing. Install it:\n${LIBRARY_REMEDY}`;
  if (process.platform === 'win32') return 'ncursesw does not run on Windows. Run it under WSL.';
  const cause = failure.includes('No native build')
    ? `has no binary for this platform (${/platform=\S+ arch=\S+/.exec(failure)?.[0] ?? process.platform})`
    : `cannot load its binary on this system (${failure})`;
  return `ncursesw ${cause}. Install these, then run "npm rebuild ncursesw":\n${BUILD_REMEDY}`;
}
