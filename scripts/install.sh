#!/usr/bin/env bash
# Installs the Debian packages that are missing. Usage: install.sh GROUP...
set -euo pipefail

declare -A groups=(
    [build]="g++ cmake ninja-build ccache mold pkg-config qt6-base-dev qt6-serialport-dev qt6-svg-dev qt6-qpa-plugins
             libqt6sql6-sqlite libgl-dev libexpected-dev libcli11-dev libpcap-dev libqcustomplot-dev libzip-dev
             libuchardet-dev libyaml-cpp-dev libmuparser-dev libfast-float-dev fonts-dejavu-core
             qt6-tools-dev qt6-l10n-tools qt6-translations-l10n"
    [test]="libgtest-dev libgmock-dev librapidcheck-dev mbpoll libmodbus-dev python3-pymodbus python3-serial
            python3-serial-asyncio socat openssl ser2net tshark poppler-utils python3-openpyxl python3-xlwt
            python3-odf fonts-wqy-microhei zsh"
    [bench]="xvfb time"
    [fuzz]="clang-19 libclang-rt-19-dev llvm-19"
    [package]="dpkg-dev file"
    [mingw]="g++-mingw-w64-x86-64-posix googletest wine wine64"
    [libcxx]="clang-19 libc++-19-dev"
    [lint]="clang-format clang-tidy-19 clang-19 python3"
)

if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian, so nothing is installed. scripts/install.sh lists the packages that Coilbox needs." >&2
    exit 0
fi

missing=()
for group in "$@"; do
    for package in ${groups[$group]}; do
        if [[ $(dpkg-query --show --showformat='${db:Status-Status}' "$package" 2>/dev/null) != installed ]]; then
            missing+=("$package")
        fi
    done
done
((${#missing[@]} > 0)) || exit 0

as_root=(env DEBIAN_FRONTEND=noninteractive)
((EUID == 0)) || as_root=(sudo "${as_root[@]}")
echo "Installing ${missing[*]}" >&2
"${as_root[@]}" apt-get update -qq >&2
"${as_root[@]}" apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
