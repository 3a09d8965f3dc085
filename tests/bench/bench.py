#!/usr/bin/python3
"""Runs Coilbox and a peer in turn, and prints the medians. Arguments choose among the sections; none means all."""
import datetime
import itertools
import json
import os
import socket
import sqlite3
import ssl
import statistics
import struct
import subprocess
import sys
import time

import openpyxl

from tools import BIN, CLI, FOLDER, Program, configuration, device, printed, timed

ROUNDS = 7
PEER = BIN / "bench-peer"
WINDOW = BIN / "bench-window"
OUTPUT = FOLDER / "output"


def show(work, figure):
    print(f"{work:<72}{figure}", flush=True)


def compare(work, ours, peer, rounds=ROUNDS):
    """Both return work a second."""
    pairs = [(ours(), peer()) for _ in range(rounds)]
    ratios = sorted(one / other for one, other in pairs)
    show(work, f"{statistics.median(ratios):.2f}x ({ratios[0]:.2f} to {ratios[-1]:.2f}); "
               f"{statistics.median(one for one, _ in pairs):,.0f} against {statistics.median(other for _, other in pairs):,.0f} a second")


def median_of(measure, rounds=ROUNDS):
    return statistics.median(measure() for _ in range(rounds))


def load(server, connections=1, in_flight=1, seconds=0.7):
    return lambda: printed(BIN / "bench-load", server.port(), connections, in_flight, seconds)[0]


def slave_file(count=10_000):
    return configuration(f"slave{count}", "slave", device(range(count)))


def plant_file(devices, count):
    return configuration("plant", "master", *(device(range(count), slave=1 + index) for index in range(devices)))


class Window(Program):
    def __init__(self, *files):
        super().__init__(WINDOW, "run", *files, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)

    def report(self):
        """The longest stall since the last report, the rows of the log, and the first value."""
        print(file=self.stdin, flush=True)
        return [float(word) for word in self.stdout.readline().split()]


def slave():
    with Program(CLI, "serve", slave_file()) as ours, Program(PEER, "serve") as peer, Program(PEER, "bare") as bare:
        for connections, in_flight in (1, 1), (1, 16), (64, 1), (1000, 1):
            compare(f"Slave over libmodbus: {connections} connections, {in_flight} in flight",
                    load(ours, connections, in_flight), load(peer, connections, in_flight))
            compare("  a bare server instead of Coilbox", load(bare, connections, in_flight), load(peer, connections, in_flight))
        with Window(slave_file()) as window:
            compare("Slave in the window over headless", load(window), load(ours))


def tls():
    key, certificate = FOLDER / "slave.key", FOLDER / "slave.pem"
    subprocess.run(["openssl", "req", "-x509", "-newkey", "rsa:2048", "-nodes", "-subj", "/CN=slave", "-keyout", key, "-out", certificate],
                   check=True, capture_output=True)
    context = ssl.create_default_context(cafile=certificate)
    context.check_hostname = False
    request, reply = struct.pack(">HHHBBHH", 1, 0, 6, 1, 3, 0, 125), struct.pack(">HHHBBB125H", 1, 0, 253, 1, 3, 250, *range(125))

    def asking(server):
        def rate():
            with context.wrap_socket(socket.create_connection(("127.0.0.1", server.port()))) as link:
                link.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
                start = time.perf_counter()
                for _ in range(5000):
                    link.send(request)
                    assert link.recv(300) == reply
                return 5000 / (time.perf_counter() - start)

        return rate

    with Program(PEER, "serve") as peer, Program(CLI, "serve", slave_file(), "--listen", f"tls://127.0.0.1:0?cert={certificate}&key={key}") as ours:
        front = f"OPENSSL-LISTEN:0,bind=127.0.0.1,fork,nodelay,verify=0,cert={certificate},key={key}"
        with Program("socat", "-d", "-d", front, f"TCP:127.0.0.1:{peer.port()},nodelay") as socat:
            compare("TLS slave over socat in front of libmodbus", asking(ours), asking(socat))


def master():
    passes = 300
    with Program(PEER, "serve") as peer:
        poll = [CLI, "poll", plant_file(1, 10_000), "--connect", f"tcp://127.0.0.1:{peer.port()}"]

        def rate(*command):
            # A run of one pass is taken off, which leaves out reading the configuration.
            return lambda: 80 * passes / (timed(*command, passes + 1)[0] - timed(*command, 1)[0])

        timed(*poll, "--json", "--passes", 2, output=OUTPUT)
        assert [json.loads(line)["value"] for line in OUTPUT.open()] == 2 * list(range(10_000))
        theirs = rate(PEER, "poll", peer.port())
        compare("Master polling 10,000 registers over libmodbus", rate(*poll, "--quiet", "--passes"), theirs)
        compare("  printing every value", rate(*poll, "--passes"), theirs, 3)


def monitor():
    with Program(PEER, "serve") as peer:
        relay = [CLI, "monitor", "--listen", "tcp://127.0.0.1:0", "--connect", f"tcp://127.0.0.1:{peer.port()}"]
        with Program("socat", "-d", "-d", "TCP-LISTEN:0,bind=127.0.0.1,fork,nodelay", f"TCP:127.0.0.1:{peer.port()},nodelay") as socat:
            for work, options in ("Monitor over socat", ["--quiet"]), ("  printing every message", []):
                with Program(*relay, *options, stdout=subprocess.DEVNULL) as ours:
                    compare(work, load(ours), load(socat))


def line():
    def share():
        with Program(PEER, "line", 100) as paced:
            port = paced.awaited(r"(/dev/\S+)\n")
            with Program(CLI, "poll", plant_file(1, 10_000), "--quiet", "--connect", f"serial:{port}?baud=115200&parity=none") as poll:
                assert paced.wait() == 0 and "[timeout]" not in poll.said(), paced.said() + poll.said()
                return float(paced.said().split()[-1])

    show("RTU polling at 115,200 bit/s, share of the line's limit", f"{median_of(share, 3):.1%}")


def capture_file(messages):
    """Reads of ten registers on one connection, as Ethernet frames."""
    path = FOLDER / "traffic.pcap"
    sent = [1, 1]
    with path.open("wb") as file:
        file.write(struct.pack("<IHHiIII", 0xA1B2C3D4, 2, 4, 0, 0, 65535, 1))
        for number in range(messages):
            answers, address = number % 2, number // 2 % 5000
            pdu = struct.pack(">BB10H", 3, 20, *range(address, address + 10)) if answers else struct.pack(">BHH", 3, address, 10)
            payload = struct.pack(">HHHB", number // 2 % 65536, 0, len(pdu) + 1, 1) + pdu
            ends = [(b"\xc0\0\2\1", 40000), (b"\xc0\0\2\2", 502)]
            (source, source_port), (target, target_port) = ends[answers], ends[1 - answers]
            packet = (bytes(12) + b"\x08\0" + struct.pack(">BBHIBBH4s4s", 0x45, 0, 40 + len(payload), 0x4000, 64, 6, 0, source, target)
                      + struct.pack(">HHIIBBHI", source_port, target_port, sent[answers], sent[1 - answers], 0x50, 0x18, 65535, 0) + payload)
            sent[answers] += len(payload)
            file.write(struct.pack("<IIII", 1_700_000_000 + number // 1000, number % 1000 * 1000, len(packet), len(packet)) + packet)
    return path


def lines_a_second(count, last, *command):
    def rate():
        seconds, _ = timed(*command, output=OUTPUT)
        lines = OUTPUT.read_bytes().splitlines()
        assert len(lines) == count and last in lines[-1], f"{command[0]} gave {len(lines)} lines, the last being {lines[-1]}"
        return count / seconds

    return rate


def decode():
    count, last = 1_000_000, b"4999,5000,5001"
    file = capture_file(count)
    fields = ("frame.time_epoch ip.src tcp.srcport ip.dst tcp.dstport mbtcp.trans_id mbtcp.unit_id modbus.func_code "
              "modbus.reference_num modbus.word_cnt modbus.regval_uint16 modbus.response_time tcp.payload").split()
    compare("decode --json over tshark, a million messages", lines_a_second(count, last, CLI, "decode", "--json", file),
            lines_a_second(count, last, "tshark", "-n", "-r", file, "-T", "fields", *(f"-e{field}" for field in fields)), 3)


def map_file(rows):
    path = FOLDER / "map.csv"
    path.write_text("Function;Register;Description;Data type;Multiplier;Unit;Access\n" + "".join(
        f"0x0{3 + row % 2};{row // 2};Temperature {row};{'SU'[row % 2]}16;0,1;°C;R/W\n" for row in range(rows)))
    return path


def importing():
    count, last = 100_000, b"Temperature 99999"
    copy = "import csv, json, sys\nfor row in csv.DictReader(open(sys.argv[1]), delimiter=';'): print(json.dumps(row))"
    compare("import --json over Python's csv and json, 100,000 rows", lines_a_second(count, last, CLI, "import", map_file(count), "--json"),
            lines_a_second(count, last, sys.executable, "-c", copy, map_file(count)))

    count, last = 25_000, b"Temperature 24999"
    file = FOLDER / "map.xlsx"
    book = openpyxl.Workbook()
    for line in map_file(count).read_text().splitlines():
        book.active.append([int(cell) if cell.isdigit() else 0.1 if cell == "0,1" else cell for cell in line.split(";")])
    book.save(file)
    copy = "import json, openpyxl, sys\nfor row in openpyxl.load_workbook(sys.argv[1], read_only=True).active.iter_rows(2, values_only=True): print(json.dumps(row))"
    ours = lines_a_second(count, last, CLI, "import", file, "--json")
    compare("import --json over openpyxl, a workbook of 25,000 rows", ours, lines_a_second(count, last, sys.executable, "-c", copy, file), 3)
    show("  its time", f"{count / median_of(ours):.2f} s")


def formulas():
    """A slave that does nothing else, so the figure is all of its CPU."""
    moving = "".join(f'<register table="holding" address="{2 * n}" type="float32" name="V{n}" motion="formula" period="100" '
                     f'formula="{{V{n}}} + ({{V{(n + 1) % 1000}}} &lt; 50 ? 2 : -1) * dt + 0.1 * noise()"/>' for n in range(1000))
    counting = "".join(f'<register table="holding" address="{n}" name="V{n}" scale="10" motion="count-up" period="100"/>' for n in range(10))
    computed = "".join(f'<computed name="C{n}" formula="{{V{n % 10}}} * {{V{n // 10 % 10}}} / {n + 1} + sqrt({{V0}})"/>' for n in range(1000))
    for work, parts in ("motions", f"<registers>{moving}</registers>"), ("computed values", f"<registers>{counting}</registers>{computed}"):
        with Program(CLI, "serve", configuration("formulas", "slave", f"<device>{parts}</device>")) as ours:
            ours.port()
            before = ours.cpu_seconds()
            time.sleep(10)
            assert "warning" not in ours.said(), ours.said()
            show(f"1,000 formulas every 100 ms, as {work}", f"{(ours.cpu_seconds() - before) / 10:.1%} of a core")


def window():
    def first_paint():
        start = time.perf_counter()
        with Program(WINDOW, "start", stdout=subprocess.PIPE) as started:
            assert started.stdout.readline()
            return time.perf_counter() - start

    show("Window: start to first paint", f"{median_of(first_paint) * 1000:.0f} ms")
    file = plant_file(1, 65_536)
    show("Opening 65,536 registers", f"{median_of(lambda: printed(WINDOW, 'open', file)[0], 5):.2f} s")
    ours, plain = printed(WINDOW, "trend", 100_000)
    show("Redrawing 8 traces of 100,000 points", f"{ours * 1000:.1f} ms; {plain / ours:.1f}x QPainter alone")

    with Program(PEER, "serve", "changing") as peer:
        link = f'<interface-to-slave host="127.0.0.1" port="{peer.port()}"/>'
        with Window(configuration("polled", "master", link, device(range(65_536)))) as shown:
            shown.report()
            reports = [time.sleep(1) or shown.report() for _ in range(20)]
            assert len({value for _, _, value in reports}) > 10 and reports[-1][1] > 1000, reports
            show("Longest stall in 20 s of polling 65,536 changing registers", f"{max(stall for stall, _, _ in reports) * 1000:.0f} ms")
            show("  its peak memory", f"{shown.megabytes('VmHWM'):.0f} MB, with {max(rows for _, rows, _ in reports):,.0f} rows in the log")
    with Window(slave_file(65_536)) as shown:
        asked = 0
        while asked < 1_500_000:
            asked += load(shown, 1, 4, 1)()
        show("Peak memory of a slave with 65,536 registers and a full log", f"{shown.megabytes('VmHWM'):.0f} MB, with {shown.report()[1]:,.0f} rows")
        time.sleep(4)  # until the marks of the last reads have faded
        before = shown.cpu_seconds()
        time.sleep(5)
        show("  its CPU when idle", f"{(shown.cpu_seconds() - before) / 5:.2%}")


def plant():
    seconds, recording = 30, FOLDER / "plant.sqlite"
    with Program(PEER, "serve", "changing") as peer:
        links = [f'<interface-to-slave name="Link {n}" host="127.0.0.1" port="{peer.port()}"/>' for n in range(250)]
        devices = [device(range(200 * n, 200 * n + 200), interface=f"Link {n}").replace("Slave 1", f"Device {n}")
                   .replace('pass-delay="0"', 'interval="1000"') for n in range(250)]
        with Window(configuration("plant", "master", *links, *devices), recording) as shown:
            shown.report()
            time.sleep(3)
            shown.report()
            before = shown.cpu_seconds()
            time.sleep(seconds)
            share, stall = (shown.cpu_seconds() - before) / seconds, shown.report()[0]
    passes = {}
    for name, when in sqlite3.connect(recording).execute("SELECT device, time FROM readings WHERE address % 200 = 0 AND quality = 'good'"):
        passes.setdefault(name, []).append(datetime.datetime.fromisoformat(when).timestamp())
    assert len(passes) == 250 and min(map(len, passes.values())) >= seconds
    gap = max(later - earlier for times in passes.values() for earlier, later in itertools.pairwise(times[2:]))
    show("250 devices with 200 values each second, recorded to SQLite", f"{share:.1%} of a core")
    show("  its longest stall, and the longest time between a device's passes", f"{stall * 1000:.0f} ms, {gap:.3f} s")


def growth():
    def tenfold(work, size, measure):
        (small_time, small_memory), (large_time, large_memory) = (min(measure(each) for _ in range(2)) for each in (size, 10 * size))
        show(f"Ten times {size:,} {work}", f"{large_time / small_time:.1f}x the time, {large_memory / small_memory:.1f}x the memory")

    def opening(registers):
        seconds, memory = timed(WINDOW, "open", plant_file(registers // 65_536, 65_536), output=OUTPUT)
        return float(OUTPUT.read_text()), memory

    def serving(connections):
        with Program(CLI, "serve", slave_file()) as ours:
            return connections / load(ours, connections)(), ours.megabytes("VmHWM")

    def plotting(points):
        _, memory = timed(WINDOW, "trend", points, output=OUTPUT)
        return float(OUTPUT.read_text().split()[0]), memory

    tenfold("registers opened", 65_536, opening)
    tenfold("connections, each served once", 100, serving)
    with Program(PEER, "serve") as peer:
        tenfold("registers polled", 10_000, lambda count: timed(
            CLI, "poll", plant_file(count // 10_000, 10_000), "--quiet", "--passes", 100, "--connect", f"tcp://127.0.0.1:{peer.port()}"))
    tenfold("messages decoded", 100_000, lambda count: timed(CLI, "decode", "--json", capture_file(count)))
    tenfold("rows imported", 13_000, lambda count: timed(CLI, "import", "--json", map_file(count)))
    tenfold("points in each trace", 100_000, plotting)


SECTIONS = {each.__name__: each for each in (slave, tls, master, monitor, line, decode, importing, formulas, window, plant, growth)}
if unknown := set(sys.argv[1:]) - set(SECTIONS):
    sys.exit(f"There is no section {unknown.pop()}. They are: {', '.join(SECTIONS)}")
with Program("Xvfb", "-displayfd", 1, "-screen", 0, "1366x768x24", "-nolisten", "tcp", "-noreset") as display:
    os.environ["DISPLAY"] = ":" + display.awaited(r"(?m)^(\d+)\n")
    for name in sys.argv[1:] or SECTIONS:
        SECTIONS[name]()
    display.terminate()
    display.wait()
