#!/usr/bin/env bash
# Builds the Debian package, in build/release.
set -euo pipefail
cd "$(dirname "$0")/.."

scripts/install.sh build package
scripts/build.sh release OFF coilbox coilbox-cli coilbox_library
cd build/release
exec cpack
