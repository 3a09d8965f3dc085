#!/usr/bin/python3
"""Checks all C++ files with clang-format and clang-tidy. It needs the release preset configured with the tests.

A file that passed is not checked again until it, a project header that it includes, its flags or the checks change.
"""
import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FOLDERS = [ROOT / name for name in ("src", "ui", "tests", "examples", "src/library/include")]
PASSED = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "coilbox-lint"
TIDY = "clang-tidy-19"


@cache
def included_by(path):
    names = re.findall(r'^#include "([^"]+)"', path.read_text(), re.MULTILINE)
    return [found for name in names for folder in (path.parent, *FOLDERS) if (found := folder / name).is_file()]


def with_headers(path, seen):
    if path not in seen:
        seen.add(path)
        for header in included_by(path):
            with_headers(header, seen)
    return seen


def flags_of(command):
    """GCC's warnings and precompiled headers mean nothing to clang."""
    words = shlex.split(command)
    return [word for before, word in zip(words, words[1:])
            if word.startswith(("-D", "-I", "-std", "-isystem", "-fPIC")) or before == "-isystem"]


def tidy(path, flags, checks):
    contents = [file.read_text() for file in sorted(with_headers(path, set()))]
    key = json.dumps([checks, str(path), flags, contents]).replace(str(ROOT), "")
    mark = PASSED / hashlib.sha256(key.encode()).hexdigest()
    if mark.exists():
        return True
    result = subprocess.run([TIDY, "--quiet", path, "--", *flags], capture_output=True, text=True)
    if result.returncode == 0:
        mark.touch()
    else:
        print(result.stdout or result.stderr, flush=True)
    return result.returncode == 0


def main():
    files = sorted({path for folder in FOLDERS for path in folder.rglob("*") if path.suffix in (".cpp", ".h")})
    formatted = subprocess.run(["clang-format", "--dry-run", "--Werror", *files]).returncode == 0

    PASSED.mkdir(parents=True, exist_ok=True)
    checks = (ROOT / ".clang-tidy").read_text() + subprocess.check_output([TIDY, "--version"], text=True).splitlines()[0]
    database = json.loads((ROOT / "build/release/compile_commands.json").read_text())
    commands = {Path(entry["file"]).resolve(): entry["command"] for entry in database}
    # The examples are a project of their own, which sees only the library's header.
    commands |= {path: f"c++ -std=c++17 -I{ROOT}/src/library/include" for path in (ROOT / "examples").rglob("*.cpp")}
    commands[ROOT / "src/system/macos.cpp"] = commands[ROOT / "src/system/linux.cpp"]
    # This one needs Windows' headers; scripts/mingw.sh compiles it.
    sources = [path for path in files if path.suffix == ".cpp" and path.name != "windows.cpp"]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(lambda path: tidy(path, flags_of(commands[path]), checks), sources))
    print(f"Lint: formatting {'is right' if formatted else 'is WRONG'}; {sum(results)} of {len(results)} sources are clean")
    return 0 if formatted and all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
