#!/usr/bin/python3
"""Times the import of 100,000 rows, in turn with Python's csv module turning the same file into JSON lines."""
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROWS = 100_000
ROUNDS = 7
CLI = Path(__file__).resolve().parents[2] / "build/release/bin/coilbox-cli"
PEER = "import csv, json, sys\nfor row in csv.DictReader(open(sys.argv[1]), delimiter=';'): print(json.dumps(row))"


def seconds(command):
    start = time.perf_counter()
    lines = subprocess.run(command, capture_output=True, check=True).stdout.count(b"\n")
    elapsed = time.perf_counter() - start
    assert lines == ROWS, f"{command[0]} gave {lines} lines"
    return elapsed


with tempfile.NamedTemporaryFile("w", suffix=".csv", encoding="utf-8") as file:
    file.write("Function;Register;Description;Data type;Multiplier;Unit;Access\n")
    for row in range(ROWS):
        file.write(f"0x0{3 + row % 2};{row // 2};Temperature {row};{'SU'[row % 2]}16;0,1;°C;R/W\n")
    file.flush()
    rounds = [(seconds([CLI, "import", file.name, "--json"]), seconds([sys.executable, "-c", PEER, file.name]))
              for _ in range(ROUNDS)]

print(f"coilbox-cli import: {statistics.median(ours for ours, _ in rounds):.2f} s")
print(f"its speed over Python's csv and json: {statistics.median(peer / ours for ours, peer in rounds):.1f}x")
