#!/usr/bin/env bash
# Installs what is missing, builds, and runs the tests. Arguments go to ctest; PRESET=debug or asan picks another build.
set -euo pipefail
cd "$(dirname "$0")/.."
preset=${PRESET:-release}

scripts/install.sh build test
scripts/build.sh "$preset" ON
exec ctest --preset "$preset" --parallel "$(nproc)" "$@"
