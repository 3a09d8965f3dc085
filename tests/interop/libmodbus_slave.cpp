// A peer for the tests: libmodbus as slave 1, on a free loopback port or on the serial port that is named.
// Input register n holds 100 + n, and every second discrete input is on.
#include <modbus.h>

#include <arpa/inet.h>

#include <array>
#include <cstdint>
#include <cstdio>

int main(int argc, char** argv) {
    const bool serial = argc > 1;
    modbus_t* context = serial ? modbus_new_rtu(argv[1], 19200, 'N', 8, 1) : modbus_new_tcp("127.0.0.1", 0);
    modbus_set_slave(context, 1);
    constexpr int size = 300;
    modbus_mapping_t* memory = modbus_mapping_new(size, size, size, size);
    for (int i = 0; i < size; ++i) {
        memory->tab_input_registers[i] = static_cast<std::uint16_t>(100 + i);
        memory->tab_input_bits[i] = static_cast<std::uint8_t>(i % 2);
    }

    int listener = serial ? modbus_connect(context) : modbus_tcp_listen(context, 4);
    if (listener < 0)
        return 1;
    sockaddr_in address{};
    socklen_t addressSize = sizeof address;
    if (!serial)
        getsockname(listener, reinterpret_cast<sockaddr*>(&address), &addressSize);
    std::printf("ready %d\n", ntohs(address.sin_port));
    std::fflush(stdout);

    std::array<std::uint8_t, MODBUS_TCP_MAX_ADU_LENGTH> request{};
    do {
        if (!serial && modbus_tcp_accept(context, &listener) < 0)
            return 1;
        for (int length = 0; length >= 0; length = modbus_receive(context, request.data())) {
            if (length > 0)
                modbus_reply(context, request.data(), length, memory);
        }
        modbus_close(context);
    } while (!serial);
    return 0;
}
