{
  "variables": {
    # CI builds with -Dwerror=1; a user's newer compiler must not fail an install over a warning.
    "werror%": 0,
  },
  "targets": [
    {
      "target_name": "ncursesw",
      "sources": ["<!@(node scripts/toolchain.js sources)"],
      "include_dirs": ["src-native", "<!(node -p \"require('node-addon-api').include_dir\")"],
      "defines": ["NAPI_VERSION=8", "NAPI_CPP_EXCEPTIONS"],
      "cflags": ["<!@(node scripts/toolchain.js cflags)", "-Wall", "-Wextra", "-fvisibility=hidden", "-fno-plt"],
      "cflags!": ["-fno-exceptions", "-O3"],
      "cflags_cc": ["-std=c++17", "-O2"],
      "cflags_cc!": ["-fno-exceptions"],
      # Bound at load, a library that lacks a symbol is an exception, not an exit at the first call.
      "ldflags": ["-Wl,-z,now", "-Wl,-z,nodelete"],
      "libraries": ["<!@(node scripts/toolchain.js libs)"],
      "xcode_settings": {
        "CLANG_CXX_LANGUAGE_STANDARD": "c++17",
        "GCC_ENABLE_CPP_EXCEPTIONS": "YES",
        "GCC_SYMBOLS_PRIVATE_EXTERN": "YES",
        "MACOSX_DEPLOYMENT_TARGET": "11.0",
        "OTHER_CFLAGS": ["<!@(node scripts/toolchain.js cflags)"],
      },
      "conditions": [["werror==1", {"cflags": ["-Werror"]}]],
    }
  ],
}
