// Gives the example slave a setpoint, and prints what it makes of it.
#include <coilbox/coilbox.h>

#include <iostream>

int main(int argc, char** argv) {
    using Coilbox::Table;
    constexpr int slaveId = 1;
    if (argc != 2) {
        std::cerr << "Usage: master ENDPOINT\n";
        return 2;
    }
    try {
        Coilbox::Master master(argv[1], "timeout=2000");

        master.write(slaveId, Table::Holding, 0, {21});
        for (const std::uint16_t value : master.read(slaveId, Table::Input, 0, 2))
            std::cout << value << '\n';

        master.writeNumber(slaveId, Table::Holding, 10, 2.5, "float32", "CDAB");
        std::cout << master.readNumber(slaveId, Table::Holding, 10, "float32", "CDAB") << '\n';
    } catch (const Coilbox::Error& error) {
        std::cerr << error.what() << " [" << error.key() << "]\n" << error.remedy() << '\n';
        return 1;
    }
}
