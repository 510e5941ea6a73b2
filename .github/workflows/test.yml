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
      - run: npm run prebuild:all
      - uses: actions/upload-artifact@v4
        with: { name: prebuilds-linux, path: prebuilds }

  alpine:
    runs-on: ubuntu-latest
    container: node:22-alpine
    steps:
      - run: apk add git g++ make python3 pkgconf ncurses-dev ncurses-terminfo
      - uses: actions/checkout@v4
      - run: npm test

  macos:
    runs-on: macos-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 22 }
      - run: brew install pkgconf ncurses
      - run: PKG_CONFIG_PATH="$(brew --prefix ncurses)/lib/pkgconfig" npm test
