"""What the benchmark and the soak test share: programs, their measures, and made-up configurations."""
import os
import re
import resource
import subprocess
import tempfile
import time
from pathlib import Path

BIN = Path(__file__).resolve().parents[2] / "build/release/bin"
CLI = BIN / "coilbox-cli"
_folder = tempfile.TemporaryDirectory()
FOLDER = Path(_folder.name)

os.environ |= {name: str(FOLDER) for name in ("XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR")} | {"LC_ALL": "C.UTF-8"}
resource.setrlimit(resource.RLIMIT_NOFILE, (min(8192, resource.getrlimit(resource.RLIMIT_NOFILE)[1]),) * 2)


class Program(subprocess.Popen):
    """One that keeps running until its `with` block ends. Its errors go to a file, so that it never waits for us."""

    def __init__(self, *command, **options):
        self.notes = tempfile.NamedTemporaryFile(dir=FOLDER, delete=False)
        super().__init__([str(word) for word in command], **{"stdout": self.notes, "stderr": self.notes} | options)

    def __exit__(self, *_):
        self.kill()
        self.wait()

    def said(self):
        return Path(self.notes.name).read_text()

    def awaited(self, pattern):
        deadline = time.monotonic() + 60
        while not (found := re.search(pattern, self.said())):
            assert self.poll() is None and time.monotonic() < deadline, f"{self.args} said: {self.said()}"
            time.sleep(0.01)
        return found[1]

    def port(self):
        return self.awaited(r"127\.0\.0\.1:(\d+)\s")

    def megabytes(self, kind="VmRSS"):
        return int(re.search(kind + r":\s*(\d+)", Path(f"/proc/{self.pid}/status").read_text())[1]) * 1024 / 1e6

    def descriptors(self):
        return len(os.listdir(f"/proc/{self.pid}/fd"))

    def cpu_seconds(self):
        return sum(int(task.read_text().split()[0]) for task in Path(f"/proc/{self.pid}/task").glob("*/schedstat")) / 1e9


def timed(*command, output=os.devnull):
    """Runs it to its end. Returns its seconds and its peak memory in MB."""
    with open(output, "w") as file:
        start = time.perf_counter()
        program = Program("/usr/bin/time", "--format=peak %M", *command, stdout=file)
        program.wait()
        seconds = time.perf_counter() - start
    assert program.returncode == 0 and "warning:" not in program.said(), f"{command} said: {program.said()}"
    return seconds, int(program.awaited(r"peak (\d+)")) * 1024 / 1e6


def printed(*command):
    return [float(word) for word in subprocess.check_output([str(word) for word in command]).split()]


def device(addresses, value=lambda address: address, slave=1, interface=""):
    registers = "".join(f'<register table="holding" address="{address}" name="Point {address}" value="{value(address)}"/>\n'
                        for address in addresses)
    return (f'<device name="Slave {slave}" id="{slave}" interface="{interface}">'
            f'<polling pass-delay="0" continue-polling="true"/><registers>\n{registers}</registers></device>')


def configuration(name, mode, *parts):
    path = FOLDER / f"{name}.xml"
    path.write_text(f'<coilbox version="1"><general mode="{mode}"/>'
                    f'<interface-to-master host="127.0.0.1" port="0"/>{"".join(parts)}</coilbox>')
    return path
