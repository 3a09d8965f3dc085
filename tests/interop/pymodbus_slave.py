"""A peer for the tests: pymodbus as slave 1. Usage: pymodbus_slave.py tcp|rtu|ascii [SERIAL_PORT]

Input register n holds 100 + n, and every second discrete input is on.
"""
import asyncio
import sys

from pymodbus.datastore import ModbusSequentialDataBlock, ModbusServerContext, ModbusSlaveContext
from pymodbus.device import ModbusDeviceIdentification
from pymodbus.server.async_io import ModbusSerialServer, ModbusTcpServer
from pymodbus.transaction import ModbusAsciiFramer, ModbusRtuFramer, ModbusSocketFramer

SIZE = 300


async def serve(packet, serial_port=None):
    framer = {"tcp": ModbusSocketFramer, "rtu": ModbusRtuFramer, "ascii": ModbusAsciiFramer}[packet]
    tables = {"co": [0] * SIZE, "hr": [0] * SIZE, "di": [n % 2 for n in range(SIZE)], "ir": list(range(100, 100 + SIZE))}
    blocks = {name: ModbusSequentialDataBlock(0, values) for name, values in tables.items()}
    context = ModbusServerContext({1: ModbusSlaveContext(zero_mode=True, **blocks)}, single=False)
    identity = ModbusDeviceIdentification(info={0: "Vendor", 1: "Product", 2: "3.0"})
    if serial_port:
        server = ModbusSerialServer(context, framer, identity, port=serial_port, baudrate=19200, parity="N")
        await server.start()
        port = 0
    else:
        server = ModbusTcpServer(context, framer, identity, ("127.0.0.1", 0))
        serving = asyncio.create_task(server.serve_forever())
        await asyncio.wait([server.serving, serving], return_when=asyncio.FIRST_COMPLETED)
        port = server.server.sockets[0].getsockname()[1]
    print("ready", port, flush=True)
    await asyncio.Event().wait()


asyncio.run(serve(*sys.argv[1:]))
