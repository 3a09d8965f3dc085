#include "support/basics.h"

#include <coilbox/coilbox.h>

namespace coilbox::test {
namespace {

std::string keyOfCalling(const std::function<void()>& call) {
    try {
        call();
        return "ok";
    } catch (const Coilbox::Error& error) {
        return error.key();
    }
}

TEST(Library, RefusesAnAddressOrAnIdThatWouldWrapRound) {
    using Coilbox::Table;
    const Coilbox::Slave slave(anyTcpPort);
    Coilbox::Master master("tcp://127.0.0.1:" + std::to_string(slave.port()));
    EXPECT_EQ(keyOfCalling([&] { master.write(1, Table::Holding, 65536, {7}); }), "bad-value");
    EXPECT_EQ(keyOfCalling([&] { master.write(257, Table::Holding, 0, {7}); }), "bad-value");
    EXPECT_EQ(keyOfCalling([&] { master.writeNumber(1, Table::Input, 0, 7, "uint16"); }), "not-writable");
    EXPECT_EQ(keyOfCalling([&] { master.write(1, Table::Holding, 1, {8}); }), "ok");
    EXPECT_THAT(slave.get(Table::Holding, 0, 2), ElementsAre(0, 8));
}

} // namespace
} // namespace coilbox::test
