#!/usr/bin/env bash
# Runs inside the container of scripts/prebuild.ts.
set -euo pipefail

# Linked against Debian's own libraries, the add-on would need libtinfo and Debian's symbol
# versions, which other distributions lack. These stubs have only the names.
make_stubs() {
  local compiler=$1 folder=$2
  mkdir -p "$folder"
  for name in ncursesw panelw menuw formw; do
    local libraries=("lib$name.so.6")
    [ "$name" != ncursesw ] || libraries+=(libtinfo.so.6)
    for library in "${libraries[@]}"; do nm -D --defined-only "$(gcc -print-file-name="$library")"; done |
      awk '{ sub(/@.*/, "", $3) } $2 == "T" { print "void " $3 "(void) {}" } $2 ~ /[BDR]/ { print "long " $3 ";" }' |
      sort -u |
      "$compiler" -w -shared -fPIC -x c - -Wl,-soname,"lib$name.so.6" -o "$folder/lib$name.so"
    printf 'Name: %s\nDescription: stub\nVersion: 6.1\nLibs: -L%s -l%s\n' "$name" "$folder" "$name" >"$folder/$name.pc"
  done
}

hash=$(node --input-type=module -e "import { nativeHash } from './scripts/hash.js'; console.log(nativeHash())")
for target in x64:x86_64 arm64:aarch64; do
  tools=${target#*:}-linux-gnu
  make_stubs "$tools-gcc" "/tmp/stubs/$tools"
  PKG_CONFIG_PATH=/tmp/stubs/$tools CC=$tools-gcc CXX=$tools-g++ CXXFLAGS="-DNCURSESW_SOURCE_HASH=$hash" \
    JOBS=max npm_config_nodedir=/opt/node/node npm_config_loglevel=silent \
    node node_modules/prebuildify/bin.js --napi --tag-libc --strip --strip-bin "$tools-strip" --arch "${target%:*}" --quiet
done
