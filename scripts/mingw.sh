#!/usr/bin/env bash
# Builds the layers that need no Qt for Windows with MinGW, and runs their tests under Wine.
set -euo pipefail
cd "$(dirname "$0")/.."

scripts/install.sh build mingw
folder=$PWD/build/mingw
# A folder of its own for these headers: /usr/include would hide MinGW's C library.
mkdir -p "$folder/include"
ln -sfn /usr/include/tl /usr/include/fast_float "$folder/include"
echo "add_library(tl::expected INTERFACE IMPORTED)" >"$folder/tl-expected-config.cmake"
echo "add_library(FastFloat::fast_float INTERFACE IMPORTED)" >"$folder/FastFloatConfig.cmake"
cmake -S . -B "$folder" -G Ninja -DCOILBOX_WITHOUT_QT=ON -DCOILBOX_WERROR=ON -DCMAKE_SYSTEM_NAME=Windows \
    -DCMAKE_C_COMPILER=x86_64-w64-mingw32-gcc-posix \
    -DCMAKE_CXX_COMPILER=x86_64-w64-mingw32-g++-posix -DCMAKE_RC_COMPILER=x86_64-w64-mingw32-windres \
    -DCMAKE_CXX_FLAGS="-isystem $folder/include" -DCMAKE_EXE_LINKER_FLAGS=-static \
    -Dtl-expected_DIR="$folder" -DFastFloat_DIR="$folder" -DCOILBOX_GOOGLETEST_SOURCE=/usr/src/googletest
cmake --build "$folder"
LC_ALL=C.UTF-8 WINEPREFIX=$folder/wine WINEDEBUG=-all exec wine "$folder/bin/coilbox-core-tests.exe" --gtest_brief=1
