#!/usr/bin/env bash
# Makes one prebuild with Zig as CC and CXX. scripts/prebuild.ts runs it.
# Usage: prebuild.sh ARCH LIBC ZIG_TARGET SOURCE_HASH
set -euo pipefail
arch=$1 libc=$2 target=$3 hash=$4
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
  $CC -target "$target" -w -O2 -s -shared -fPIC "$stub.c" -Wl,-soname,"lib$name.so.6" -o "$folder/stubs/lib$name.so"
  printf 'Name: %s\nDescription: stub\nVersion: 6.1\nLibs: -L%s -l%s\n' "$name" "$folder/stubs" "$name" >"$stub.pc"
done

# The target is not part of CXX, because with a version of glibc in it `$CXX --version` fails.
CXXFLAGS+=" -target $target"
LDFLAGS="-target $target"
# If Clang finds GCC for arm64 it compiles atomics differently, so it is kept from looking.
CXXFLAGS+=" --gcc-toolchain=/nonexistent -g0 -fomit-frame-pointer -ffunction-sections -fdata-sections"
# Make gives the hash to one source, so that the others stay in Zig's cache when it changes.
CXXFLAGS+=" \$(if \$(filter %/addon.o,\$@),-DNCURSESW_SOURCE_HASH=$hash)"
# Exporting nothing but the entry lets the linker drop what is unused.
LDFLAGS+=" -Wl,--gc-sections,--version-script=$root/scripts/prebuild.map"
# Zig builds its C++ library at the level of optimization that the link names.
LDFLAGS+=" -O2 -s -Wl,-T,$root/scripts/prebuild.ld"
# Zig does not cache an object if it is also asked for a file of dependencies.
export CXXFLAGS LDFLAGS MAKEFLAGS=DEPFLAGS=
PKG_CONFIG_PATH=$folder/stubs JOBS=max npm_config_loglevel=silent \
  npm_config_nodedir=$(node -p "path.join(process.execPath, '../..')") \
  node node_modules/prebuildify/bin.js --cwd "$folder" --out "$root" --napi --tag-libc \
  --libc "$libc" --arch "$arch" >"$folder/log"
