#!/usr/bin/env bash
# Measures Coilbox beside its peers. Arguments choose among the sections of tests/bench/bench.py.
set -euo pipefail
cd "$(dirname "$0")/.."

scripts/install.sh build test bench
scripts/build.sh release ON coilbox-cli bench-load bench-peer bench-window
exec /usr/bin/python3 -B tests/bench/bench.py "$@"
