#!/usr/bin/env bash
# Installs what is missing, builds, and starts Coilbox: on the demo, or with the arguments given.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)

"$root/scripts/install.sh" build
"$root/scripts/build.sh" release OFF coilbox coilbox-cli

bin=$root/build/release/bin
if (($# > 0)); then
    exec "$bin/coilbox" "$@"
elif [[ $(uname) == Linux && -z ${DISPLAY:-}${WAYLAND_DISPLAY:-} ]]; then
    echo "There is no display, so the demo runs in the terminal." >&2
    exec "$bin/coilbox-cli" demo --passes 3
fi
exec "$bin/coilbox" --demo
