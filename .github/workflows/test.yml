name: test

on: [push, pull_request]

jobs:
  debian:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20 }
      - run: npm ci
      - run: npm run lint:js && npm run typecheck
      - run: npm run test:docker
      - run: sudo apt-get update && sudo apt-get install -y libncurses-dev ncurses-term
      - run: NCURSESW_FAST_PATHS=0 npm run test:oracle
      - run: npm run check:macos
      - run: npm run prebuild:all
      - uses: actions/upload-artifact@v4
        with: { name: prebuilds-linux, path: prebuilds }

  alpine:
    runs-on: ubuntu-latest
    container: node:22-alpine
    steps:
      - run: apk add git g++ make python3 pkgconf ncurses-dev ncurses-terminfo
      - uses: actions/checkout@v4
      - run: PREBUILDS_ONLY=1 npm test
      - run: npm run build -- --compile && npm test

  macos:
    runs-on: macos-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 22 }
      - run: brew install pkgconf ncurses
      # The tests' C programs, tic and infocmp must be Homebrew's too, not those of macOS.
      - run: |
          echo "PKG_CONFIG_PATH=$(brew --prefix ncurses)/lib/pkgconfig" >>"$GITHUB_ENV"
          echo "$(brew --prefix ncurses)/bin" >>"$GITHUB_PATH"
      - run: npm run build -- --compile
      - run: otool -L build/Release/ncursesw.node | grep "$(brew --prefix)/.*libncursesw"
      - run: npm test
