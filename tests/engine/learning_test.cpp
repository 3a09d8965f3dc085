#include "engine/study/requested_ranges.h"
#include "support/rig.h"
#include "support/wire.h"

namespace coilbox::test {
namespace {

class Learning : public testing::Test {
protected:
    void serve(const Texts& registers) {
        slave.emplace(slaveOn(anyTcpPort, "", registers));
        slave->engine.setLearning(true);
        master = Wire::tcp(slave->port());
    }
    void expect(std::string_view request, std::string_view response) {
        const Bytes expected = mbap(1, hex(response));
        EXPECT_EQ(master->ask(mbap(1, hex(request)), expected.size()), toHex(expected)) << request;
    }
    void adopt() {
        slave->reconfigure([this](Configuration& config) { addLearned(config, slave->engine.learned()); });
    }

    std::optional<Rig> slave;
    std::unique_ptr<Wire> master;
};

TEST_F(Learning, AnswersAnySlaveIdAndKeepsWhatWasWritten) {
    serve({});
    expect("07 10 00 64 00 02 04 12 34 00 05", "07 10 00 64 00 02");
    expect("07 03 00 65 00 02", "07 03 04 00 05 00 00");
    expect("09 05 00 03 ff 00", "09 05 00 03 ff 00");
    expect("09 01 00 02 00 02", "09 01 01 02");
    expect("09 14 07 06 00 04 00 01 00 01", "09 14 04 03 06 00 00");
    expect("09 03 ff ff 00 02", "09 83 02");
    adopt();
    ASSERT_EQ(slave->config.devices.size(), 2U);
    EXPECT_EQ(slave->config.devices[0].slaveId, 7);
    EXPECT_EQ(slave->config.devices[0].model.registers,
              registersOf({"holding 100 value=4660", "holding 101 value=5", "holding 102"}));
    EXPECT_EQ(slave->config.devices[1].model.registers, registersOf({"coil 2", "coil 3 value=1", "file 1 file=4"}));
}

TEST_F(Learning, FillsTheGapsAroundDefinedRegisters) {
    serve({"holding 1 float32 value=2.5", "holding 4 value=9 writable=false"});
    expect("01 03 00 00 00 05", "01 03 0a 00 00 40 20 00 00 00 00 00 09");
    expect("01 10 00 03 00 02 04 00 01 00 02", "01 90 02");
    expect("01 10 00 00 00 02 04 00 07 40 40", "01 10 00 00 00 02");
    EXPECT_THAT(slave->values(), ElementsAre("3", "9"));
    adopt();
    EXPECT_EQ(slave->config.devices[0].model.registers, registersOf({"holding 0 value=7", "holding 1 float32 value=3",
                                                                     "holding 3", "holding 4 value=9 writable=false"}));
}

TEST_F(Learning, AWriteBetweenTheLookAndTheEditIsNotUndone) {
    serve({});
    expect("01 06 00 05 00 01", "01 06 00 05 00 01");
    const Learned learned = slave->engine.learned();
    expect("01 06 00 05 00 02", "01 06 00 05 00 02");
    expect("01 06 00 06 00 03", "01 06 00 06 00 03");
    slave->reconfigure([&learned](Configuration& config) { addLearned(config, learned); });
    expect("01 03 00 05 00 02", "01 03 04 00 02 00 03");
    slave->engine.setLearning(false);
    expect("01 03 00 06 00 01", "01 83 02");
}

} // namespace
} // namespace coilbox::test
