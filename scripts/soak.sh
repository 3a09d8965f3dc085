#!/usr/bin/env bash
# Takes a master, a monitor and a slave through many transactions while their peers fail. Usage: soak.sh [TRANSACTIONS]
set -euo pipefail
cd "$(dirname "$0")/.."

scripts/install.sh build test
scripts/build.sh release OFF coilbox-cli
exec /usr/bin/python3 -B tests/bench/soak.py "$@"
