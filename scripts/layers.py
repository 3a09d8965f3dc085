#!/usr/bin/python3
"""Checks that each folder includes only what docs/architecture.md allows it. Usage: layers.py [ROOT]"""
import posixpath
import re
import sys
from pathlib import Path

# What the engine shows to the programs. Only the file formats may use more of it.
FRONT_DOOR = ["engine/engine.h", "engine/engine_thread.h", "engine/api", "engine/known", "engine/study", "engine/demo"]
DATA = ["protocol", "registers", "config"]

# Each layer has its folders from the bottom up, and the other layers, folders or headers that it uses.
LAYERS = {
    "src/system": (["."], []),
    "src/protocol": ([".", "framing", "master", "listen"], []),
    "src/registers": (["values", "values/codecs", ".", "slave"], ["protocol"]),
    "src/config": (["."], ["protocol", "registers"]),
    "src/transport": (["."], ["system", "protocol", "config/endpoint.h"]),
    "src/engine": (["api", "known", "study", "core", "values", "alarms", "line", "master", "probing", "slave", "monitor", ".", "demo"],
                   [*DATA, "transport"]),
    "src/files": ([".", "capture", "sheets", "import", "maps", "library", "recording"],
                  [*DATA, "engine/api", "engine/known", "engine/study", "engine/core/journal.h",
                   "engine/monitor/transcriber.h"]),
    "src/control": (["."], [*DATA, *FRONT_DOOR, "system", "transport/sending_half.h", "files"]),
    "src/library": (["include/coilbox", "."], [*DATA, *FRONT_DOOR]),
    "src/cli": ([".", "commands"], [*DATA, *FRONT_DOOR, "system", "transport/event_dispatcher.h",
                                    "transport/serial_ports.h", "files", "control"]),
    "ui": (["style", "models", "models/log", "models/tables", "widgets", "forms", "pages", "pages/*", "shell", "."],
           [*DATA, *FRONT_DOOR, "system", "transport/serial_ports.h", "files", "control"]),
}
SEARCHED = ["src", "ui", "src/library/include"]


def place_of(path):
    """The layer of a file, and the height of its folder there; None for what the table does not have."""
    for layer, (folders, _) in LAYERS.items():
        if path.startswith(layer + "/"):
            folder = posixpath.dirname(path[len(layer) + 1:]) or "."
            for name in folder, posixpath.dirname(folder) + "/*":
                if name in folders:
                    return layer, folders.index(name)
    return None


def objection(source, header):
    if not (place := place_of(header)):
        return "it belongs to no layer"
    layer, height = place_of(source)
    if place[0] == layer:
        return "that folder is above this one" if place[1] > height else None
    allowed = ("src/" + name for name in LAYERS[layer][1])
    return None if any(header == name or header.startswith(name + "/") for name in allowed) else f"{layer} does not use it"


def findings_in(root, source):
    if not place_of(source):
        yield f"{source}: its folder is not in the table of scripts/layers.py"
        return
    for number, line in enumerate((root / source).read_text().splitlines(), 1):
        if included := re.match(r'\s*#\s*include\s*["<]([^">]+)', line):
            paths = (posixpath.normpath(f"{folder}/{included[1]}") for folder in (posixpath.dirname(source), *SEARCHED))
            header = next((path for path in paths if (root / path).is_file()), None)
            if header and (why := objection(source, header)):
                yield f"{source}:{number}: must not include {included[1]}: {why}"


def main():
    root = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).resolve().parent.parent
    sources = sorted(path.relative_to(root).as_posix() for folder in ("src", "ui") for path in (root / folder).rglob("*")
                     if path.suffix in (".cpp", ".h"))
    findings = [finding for source in sources for finding in findings_in(root, source)]
    print(*findings, f"Layers: {len(findings)} forbidden includes in {len(sources)} files", sep="\n")
    return 1 if findings else 0


if __name__ == "__main__":
    sys.exit(main())
