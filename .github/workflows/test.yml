name: test

on: [push, pull_request]

jobs:
  linux:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with: { node-version: 20 }
      # The scripts install Zig and their version of clang-format with it.
      - uses: mamba-org/setup-micromamba@v2
      - run: .ci/run

  alpine:
    runs-on: ubuntu-latest
    container: node:22-alpine
    steps:
      - run: apk add git g++ make python3 pkgconf ncurses ncurses-dev ncurses-terminfo
      - uses: actions/checkout@v5
      - run: PREBUILDS_ONLY=1 npm test
      - run: npm run build -- --compile && npm test

  macos:
    runs-on: macos-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with: { node-version: 22 }
      - run: brew install pkgconf ncurses
      # The tests' C programs, tic and infocmp must be Homebrew's too, not those of macOS.
      - run: |
          echo "PKG_CONFIG_PATH=$(brew --prefix ncurses)/lib/pkgconfig" >>"$GITHUB_ENV"
          echo "$(brew --prefix ncurses)/bin" >>"$GITHUB_PATH"
      - run: npm run build -- --compile
      - run: otool -L build/Release/ncursesw.node | grep "$(brew --prefix)/.*libncursesw"
      - run: npm test
