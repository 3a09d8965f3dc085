#!/usr/bin/python3
"""A master polls a slave through a monitor, a register a request, while everything around these three keeps failing.

Every register of every slave has a value of its own, so a response that is paired wrongly shows as a wrong value.
"""
import collections
import itertools
import re
import socket
import struct
import subprocess
import sys
import threading
import time
from contextlib import ExitStack, suppress

from tools import CLI, FOLDER, Program, configuration, device

WANTED = int(sys.argv[1]) if len(sys.argv) > 1 else 10_000_000
LONGEST = 120 + WANTED / 2000  # seconds
ADDRESSES = range(0, 1000, 2)
STEADY = [1, 2, 3, 4, 5, 6]  # on the slave that stays
KILLED, UNPLUGGED, CUT_OFF = 7, 8, 9  # one that is restarted, one on a serial line, one behind a network cable
READING = re.compile(rb'"id":(\d+),"name":"[^"]*","table":"holding","address":(\d+),"value":([^,]+),"quality":"([^"]+)"')
REQUEST = struct.pack(">HHHBBHH", 1, 0, 6, 1, 3, 0, 1)


def slave(number, interface=""):
    return device(ADDRESSES, lambda address: 1000 * number + address, number, interface)


def tcp(name, port, in_flight=1):
    return f'<interface-to-slave name="{name}" host="127.0.0.1" port="{port}" in-flight="{in_flight}"/>'


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


class Victim:
    """A program that is killed, and started again, in turn."""

    def __init__(self, *command, links=()):
        self.command, self.links, self.program, self.deaths = command, links, Program(*command), 0

    def toggle(self):
        if self.program.poll() is None:
            # A link that is left behind would lead to whichever program gets that pseudo-terminal next.
            for link in self.links:
                link.unlink(missing_ok=True)
            self.program.__exit__()
            self.deaths += 1
        else:
            self.program = Program(*self.command)


def misbehave(port, clients):
    """Clients that flood without reading, send half a frame, or send noise. The oldest go."""
    for payload in REQUEST * 20_000, REQUEST[:7], bytes(range(256)) * 4:
        client = socket.create_connection(("127.0.0.1", port))
        client.setblocking(False)
        with suppress(OSError):
            client.send(payload)
        clients.append(client)
    while len(clients) > 30:
        clients.popleft().close()


def tally(output, good, failed, wrong):
    while lines := output.readlines(1 << 16):
        readings = READING.findall(b"".join(lines))
        if len(readings) != len(lines):
            wrong.append(lines)
        for (number, address, value, quality), count in collections.Counter(readings).items():
            (good if quality == b"good" else failed)[int(number)] += count
            if value != (b"%d" % (1000 * int(number) + int(address)) if quality == b"good" else b"null"):
                wrong.append((number, address, value, quality))


with ExitStack() as stack:
    killed_port, cable_port = free_port(), free_port()
    steady = stack.enter_context(Program(CLI, "serve", configuration("steady", "slave", *map(slave, STEADY + [CUT_OFF]))))
    near, far = FOLDER / "near", FOLDER / "far"
    cable = Victim("socat", f"pty,rawer,link={near}", f"pty,rawer,link={far}", links=(near, far))
    while not far.exists():
        time.sleep(0.01)
    serial = stack.enter_context(Program(CLI, "serve", configuration("serial", "slave", slave(UNPLUGGED)), "--listen", f"serial:{far}?baud=115200&parity=none"))
    monitor = stack.enter_context(Program(CLI, "monitor", "--quiet", configuration(
        "monitor", "monitor", tcp("Steady", steady.port(), 16), tcp("Killed", killed_port),
        f'<interface-to-slave name="Line" type="serial" serial-port="{near}" baud="115200" parity="none"/>',
        *(slave(number, "Steady") for number in STEADY + [CUT_OFF]), slave(KILLED, "Killed"), slave(UNPLUGGED, "Line"))))
    victims = [
        cable,
        Victim(CLI, "serve", configuration("killed", "slave", slave(KILLED)), "--listen", f"tcp://127.0.0.1:{killed_port}"),
        Victim("socat", f"TCP-LISTEN:{cable_port},bind=127.0.0.1,reuseaddr", f"TCP:127.0.0.1:{monitor.port()}"),
        Victim(CLI, "poll", "--quiet", configuration("rival", "master", tcp("Monitor", monitor.port(), 8), slave(1)))]
    stack.callback(lambda: [victim.program.__exit__() for victim in victims])
    everyone = STEADY + [KILLED, UNPLUGGED, CUT_OFF]
    master = stack.enter_context(Program(CLI, "poll", "--json", "--timeout", 5000, configuration(
        "master", "master", *(tcp(number, cable_port if number == CUT_OFF else monitor.port(), 8) for number in everyone),
        *(slave(number, number) for number in everyone)), stdout=subprocess.PIPE))

    good, failed, wrong = collections.Counter(), collections.Counter(), []
    threading.Thread(target=tally, args=(master.stdout, good, failed, wrong), daemon=True).start()
    watched = {"master": master, "monitor": monitor, "slave": steady, "serial slave": serial}
    samples, clients, start = [], collections.deque(), time.monotonic()
    late = collections.Counter()
    for turn in itertools.count():
        done = sum(good[number] for number in STEADY)
        if done >= WANTED or wrong:
            break
        assert time.monotonic() - start < LONGEST, f"Only {done:,} transactions in {LONGEST:.0f} s"
        assert all(program.poll() is None for program in watched.values()), [program.said() for program in watched.values()]
        time.sleep(1)
        for index, victim in enumerate(victims):
            if turn % 12 in (index + 6, index + 8):
                victim.toggle()
        if turn % 4 == 0:
            misbehave(int((steady, monitor)[turn // 4 % 2].port()), clients)
        if done < WANTED / 2:
            late = good.copy()
        samples.append({name: (program.megabytes(), program.descriptors()) for name, program in watched.items()})

    print(f"{done:,} transactions through all three in {time.monotonic() - start:.0f} s; {len(wrong)} wrong values")
    print(f"Peers killed or unplugged: {sum(victim.deaths for victim in victims)}; readings that showed it: {failed.total():,}")
    faults = [f"wrong: {each}" for each in wrong[:5]]
    faults += [f"slave {number} did not come back" for number in everyone if good[number] == late[number]]
    faults += [f"slave {number} was disturbed by the others" for number in STEADY if failed[number]]
    quarter = len(samples) // 4
    for name in watched:
        (early_memory, early_open), (memory, still_open) = (
            map(max, zip(*(sample[name] for sample in part))) for part in (samples[quarter:2 * quarter], samples[-quarter:]))
        print(f"{name}, second and last quarter: {early_memory:.1f} and {memory:.1f} MB, {early_open} and {still_open} descriptors")
        if memory > early_memory + 3 or still_open > early_open + 8:
            faults.append(f"the {name} grows")
    sys.exit("\n".join(faults) or None)
