#!/usr/bin/env bash
# Makes one prebuild with the compilers in CC and CXX. scripts/prebuild.ts runs it.
# Usage: prebuild.sh ARCH LIBC SOURCE_HASH
set -euo pipefail
arch=$1 libc=$2 hash=$3
root=$PWD
# A folder of its own, so that the checkout's build/ is left alone.
folder=$root/.cache/prebuild/$libc-$arch
rm -rf "$folder" && mkdir -p "$folder/stubs"
ln -s "$root"/{binding.gyp,package.json,scripts,src-native} "$folder"

# Linked against Debian's own libraries, the add-on would need libtinfo and Debian's symbol
# versions, which other distributions lack. These stubs have only the names.
for name in ncursesw panelw menuw formw; do
  stub=$folder/stubs/$name
  libraries=("lib$name.so.6")
  [ "$name" != ncursesw ] || libraries+=(libtinfo.so.6)
  for library in "${libraries[@]}"; do nm -D --defined-only "$(gcc -print-file-name="$library")"; done |
    awk '{ sub(/@.*/, "", $3) } $2 == "T" { print "void " $3 "(void) {}" } $2 ~ /[BDR]/ { print "long " $3 ";" }' |
    sort -u >"$stub.c"
  $CC -w -shared -fPIC "$stub.c" -Wl,-soname,"lib$name.so.6" -o "$folder/stubs/lib$name.so"
  printf 'Name: %s\nDescription: stub\nVersion: 6.1\nLibs: -L%s -l%s\n' "$name" "$folder/stubs" "$name" >"$stub.pc"
done

# Exporting nothing but the entry lets the linker drop what is unused.
export CXXFLAGS="${CXXFLAGS:-} -g0 -ffunction-sections -fdata-sections -DNCURSESW_SOURCE_HASH=$hash"
export LDFLAGS="-s -Wl,--gc-sections,--version-script=$root/scripts/prebuild.map"
PKG_CONFIG_PATH=$folder/stubs JOBS=max npm_config_loglevel=silent \
  npm_config_nodedir=$(node -p "path.join(process.execPath, '../..')") \
  node node_modules/prebuildify/bin.js --cwd "$folder" --out "$root" --napi --tag-libc \
  --libc "$libc" --arch "$arch" >"$folder/log"
