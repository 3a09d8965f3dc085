"""A peer for the tests: pymodbus as master. Usage: pymodbus_master.py tcp|rtu|ascii PORT common|all

Prints what it makes of each response, for the test to compare.
"""
import sys

from pymodbus import diag_message, file_message, mei_message, other_message
from pymodbus.client import ModbusSerialClient, ModbusTcpClient
from pymodbus.transaction import ModbusAsciiFramer, ModbusRtuFramer, ModbusSocketFramer

packet, port, extent = sys.argv[1:]
framer = {"tcp": ModbusSocketFramer, "rtu": ModbusRtuFramer, "ascii": ModbusAsciiFramer}[packet]
if port.isdigit():
    client = ModbusTcpClient("127.0.0.1", int(port), framer=framer, timeout=5)
else:
    client = ModbusSerialClient(port, framer=framer, baudrate=19200, parity="N", timeout=5)
client.connect()


def ask(request):
    request.unit_id = 1
    return client.execute(request)


print("5", client.write_coil(0, True, slave=1).value)
print("15", client.write_coils(1, [False, True], slave=1).count)
print("1", client.read_coils(0, 3, slave=1).bits[:3])
print("2", client.read_discrete_inputs(0, 2, slave=1).bits[:2])
print("6", client.write_register(0, 0x12, slave=1).value)
print("16", client.write_registers(1, [2, 65535], slave=1).count)
print("3", client.read_holding_registers(0, 3, slave=1).registers)
print("4", client.read_input_registers(0, 2, slave=1).registers)
print("exception", client.read_holding_registers(400, 1, slave=1).exception_code)

if extent == "all":
    print("22", client.mask_write_register(address=0, and_mask=0xF2, or_mask=0x25, unit=1).or_mask)
    print("23", client.readwrite_registers(read_address=0, read_count=2, write_address=1, write_registers=[7], unit=1).registers)
    print("7", ask(other_message.ReadExceptionStatusRequest()).status)
    print("8/0", ask(diag_message.ReturnQueryDataRequest(0xA537)).message)
    print("8/2", ask(diag_message.ReturnDiagnosticRegisterRequest()).message)
    print("8/10", ask(diag_message.ClearCountersRequest()).message)
    for counter in ("BusMessage", "BusCommunicationError", "BusExceptionError", "SlaveMessage", "SlaveNoResponse",
                    "SlaveNAK", "SlaveBusy", "SlaveBusCharacterOverrun"):
        response = ask(getattr(diag_message, f"Return{counter}CountRequest")())
        print(f"8/{response.sub_function_code}", response.message)
    print("8/20", ask(diag_message.ClearOverrunCountRequest()).message)
    print("8/3", ask(diag_message.ChangeAsciiInputDelimiterRequest(0x0A00)).message)
    print("8/1", ask(diag_message.RestartCommunicationsOptionRequest(True)).message)
    print("11", ask(other_message.GetCommEventCounterRequest()).count)
    log = ask(other_message.GetCommEventLogRequest())
    print("12", log.message_count, log.events)
    print("17", ask(other_message.ReportSlaveIdRequest()).identifier.hex())
    written = file_message.FileRecord(file_number=4, record_number=7, record_data=b"\x06\xaf\x04\xbe")
    print("21", ask(file_message.WriteFileRecordRequest([written])).records[0].record_data.hex())
    wanted = file_message.FileRecord(file_number=4, record_number=7, record_length=2)
    print("20", ask(file_message.ReadFileRecordRequest([wanted])).records[0].record_data.hex())
    print("24", ask(file_message.ReadFifoQueueRequest(10)).values)
    print("43", ask(mei_message.ReadDeviceInformationRequest(1, 0)).information)
