#!/usr/bin/python3
"""Compiles every source of src and ui as for Windows, with MinGW, and as for macOS, with Clang and libc++.

Both use Debian's headers of Qt and the other libraries, so nothing can be linked. Arguments choose among the two.
"""
import json
import os
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FOLDER = ROOT / "build/other-systems"
# MinGW gets these alone, since /usr/include would hide its C library.
HEADERS = ["CLI", "fast_float", "muParser*", "pcap*", "qcustomplot.h", "tl", "uchardet", "yaml-cpp", "zip.h", "zipconf.h"]
COMPILERS = {
    # GCC takes a joined source for a header, and then warns of the private types in its coroutines.
    "mingw": (["x86_64-w64-mingw32-g++-posix", "-DNOMINMAX=1", "-DWIN32_LEAN_AND_MEAN", "-DUNICODE", "-Wno-subobject-linkage",
               "-isystem", FOLDER / "include"], ["windows.cpp"]),
    "libcxx": (["clang++-19", "-stdlib=libc++"], ["posix.cpp", "macos.cpp"]),
}
WARNINGS = ["-Wall", "-Wextra", "-Wpedantic", "-Wno-missing-field-initializers", "-Werror"]


def joined_units():
    """Each joined source, which is quicker than its parts, with its definitions and folders of headers."""
    subprocess.run(["cmake", "--preset", "user", "-B", FOLDER, "--log-level=WARNING"], cwd=ROOT, check=True)
    for entry in json.loads((FOLDER / "compile_commands.json").read_text()):
        words = shlex.split(entry["command"].replace("-isystem ", "-isystem"))
        is_made = any(part in entry["file"] for part in ("cmake_pch", "qrc_", "_autogen", "/src/system/"))
        if not is_made:
            yield entry["file"], [word for word in words if word.startswith(("-D", "-I", "-isystem"))]


def main():
    names = sys.argv[1:] or list(COMPILERS)
    subprocess.run([ROOT / "scripts/install.sh", "build", *names], check=True)
    units = list(joined_units())
    (FOLDER / "include").mkdir(exist_ok=True)
    for header in (path for pattern in HEADERS for path in Path("/usr/include").glob(pattern)):
        if not (FOLDER / "include" / header.name).exists():
            (FOLDER / "include" / header.name).symlink_to(header)
    # Joined sources include what moc makes.
    subprocess.run(["cmake", "--build", FOLDER, "--target", *(path.name.removesuffix(".dir") for path in FOLDER.rglob("*_autogen.dir"))], check=True)
    commands = []
    for name in names:
        compiler, own_files = COMPILERS[name]
        for file, flags in units + [(ROOT / "src/system" / own, [f"-I{ROOT}/src"]) for own in own_files]:
            commands.append([*compiler, "-std=c++20", "-fsyntax-only", *WARNINGS, *flags, file])
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        failures = sum(result.returncode != 0 for result in pool.map(subprocess.run, commands))
    print(f"{len(commands) - failures} of {len(commands)} units compile.")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
