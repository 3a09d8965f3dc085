// A device whose input register 1 is twice the setpoint in holding register 0. It runs until its input ends.
#include <coilbox/coilbox.h>

#include <iostream>

int main(int argc, char** argv) {
    using Coilbox::Table;
    try {
        Coilbox::Slave slave(argc > 1 ? argv[1] : "tcp://localhost:1502");
        slave.set(Table::Input, 0, {100, 0});

        slave.onWrite([&slave](Table table, int address, const Coilbox::Values& values) {
            if (table == Table::Holding && address == 0)
                slave.set(Table::Input, 1, {static_cast<std::uint16_t>(2 * values[0])});
        });

        std::cout << "Serving on port " << slave.port() << "; Enter ends it." << '\n' << std::flush;
        std::cin.get();
    } catch (const Coilbox::Error& error) {
        std::cerr << error.what() << " [" << error.key() << "]\n" << error.remedy() << '\n';
        return 1;
    }
}
