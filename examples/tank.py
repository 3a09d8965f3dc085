#!/usr/bin/env python3
"""Gives the tank of tank.xml its behaviour: the pump fills it and stops when it is full, and the drain empties it.

    coilbox-cli serve examples/tank.xml --control tank &
    examples/tank.py tank
"""
import json
import os
import socket
import sys
import time

TICK = 0.1  # seconds
FILL, EMPTY = 2.0, 1.0  # percent a tick


class Coilbox:
    def __init__(self, name):
        self.connection = socket.socket(socket.AF_UNIX)
        self.connection.connect(name if "/" in name else os.path.join(os.environ.get("TMPDIR", "/tmp"), name))
        # Only for reading: writing to the same stream would drop notifications that it has read ahead.
        self.stream = self.connection.makefile("r", encoding="utf-8")
        self.last_id = 0

    def call(self, method, **params):
        self.last_id += 1
        request = {"jsonrpc": "2.0", "id": self.last_id, "method": method, "params": params}
        self.connection.sendall(json.dumps(request).encode() + b"\n")
        for line in self.stream:
            message = json.loads(line)
            if message.get("method") == "written":
                print("{master} wrote {values} to {table} {address}".format(**message["params"]), flush=True)
            elif "error" in message:
                raise RuntimeError(message["error"]["message"])
            else:
                return message["result"]
        raise ConnectionError("Coilbox has ended")


def simulate(coilbox):
    coilbox.call("subscribe", writes=True)
    print("The tank is ready.", flush=True)
    while True:
        now = {each["name"]: each["value"] for each in coilbox.call("read")}
        level = min(max(now["Level"] + FILL * now["Pump"] - EMPTY * now["Drain"], 0), 100)
        if level == 100 and now["Pump"]:
            coilbox.call("write", name="Pump", value="Off")
        coilbox.call("write", name="Level", value=round(level, 1))
        coilbox.call("write", name="Full", value=level == 100)
        time.sleep(TICK)


if __name__ == "__main__":
    try:
        simulate(Coilbox(sys.argv[1] if len(sys.argv) > 1 else "tank"))
    except (FileNotFoundError, ConnectionRefusedError):
        sys.exit("Start Coilbox with --control first.")
    except (ConnectionError, KeyboardInterrupt):
        pass
