#include "support/rig.h"
#include "support/wire.h"
#include "ui/window_fixture.h"

#include <QCheckBox>
#include <QTest>

namespace coilbox::test {
namespace {

class Bits : public Window {
protected:
    void open(const std::string& settings, const std::string& reg) {
        load(masterOf(device.url(), settings + " interval=60000 stale-after=120000", {reg}));
        goTo("Register Table");
        window->run();
        clickCell("registers", 0, "Name");
        goTo("Bits");
        ASSERT_TRUE(waitUntil([&] { return find<QCheckBox>("bit-0")->checkState() != Qt::PartiallyChecked; }));
    }

    bool becomes(const std::map<std::size_t, int>& words) {
        return waitUntil([&] { return memory.words == words; });
    }

    HoldingRegisters memory{{{0, 0x0001}, {1, 0x0100}}};
    const ScriptedDevice device{std::ref(memory)};
};

TEST_F(Bits, ASwitchChangesOnlyItsBitOfWhatTheDeviceHoldsNow) {
    open("", "holding 0 name=Control bit-names=0=Run; 3=Reverse");
    EXPECT_EQ(find<QLineEdit>("bit-name-3")->text(), "Reverse");
    EXPECT_TRUE(find<QCheckBox>("bit-0")->isChecked());
    memory.words[0] = 0x8001;
    tick("bit-3");
    EXPECT_TRUE(becomes({{0, 0x8009}, {1, 0x0100}}));
    EXPECT_TRUE(waitUntil([&] { return find<QCheckBox>("bit-15")->isChecked(); }));
}

TEST_F(Bits, CountInTheDevicesWordOrderAndWithinAField) {
    open("little-endian=true", "holding 0 int32");
    EXPECT_TRUE(find<QCheckBox>("bit-24")->isChecked());
    tick("bit-31");
    EXPECT_TRUE(becomes({{0, 0x0001}, {1, 0x8100}}));

    open("", "holding 1 uint16:8-11");
    EXPECT_EQ(visible("bit-4"), nullptr);
    tick("bit-0");
    EXPECT_TRUE(becomes({{0, 0x0001}, {1, 0x8000}}));
}

TEST_F(Bits, OfWordsThatLieApartAndOfASignedByte) {
    memory.words = {{0, 0x0001}, {1, 0xFFFE}, {2, 0x0002}};
    open("", "holding 0 uint32 words=2,0");
    tick("bit-19");
    EXPECT_TRUE(becomes({{0, 0x0001}, {1, 0xFFFE}, {2, 0x000A}}));

    open("", "holding 1 int8");
    tick("bit-7");
    EXPECT_TRUE(becomes({{0, 0x0001}, {1, 0x007E}, {2, 0x000A}}));
}

TEST_F(Bits, AreUnderTheLockReadOnlyAndTheLimits) {
    open("", "holding 0 read-only=true");
    EXPECT_FALSE(find("bit-1")->isEnabled());
    open("", "holding 0 max=3");
    tick("bit-4");
    EXPECT_THAT(pageMessage(), HasSubstr("17"));
    click("Lock Writes");
    EXPECT_FALSE(find("bit-1")->isEnabled());
    click("Write Anyway");
    EXPECT_EQ(awaitPageMessage("write lock"), "write lock");
    EXPECT_THAT(device.requests, testing::Each(testing::StartsWith("01 03")));
}

TEST_F(Bits, KeepTheFocusThroughAWriteAndTakeNoSpaceFromATypedName) {
    open("", "holding 0");
    auto* bit = find<QCheckBox>("bit-3");
    bit->setFocus();
    for (const int expected : {0x0009, 0x0001}) {
        press(Qt::Key_Space);
        ASSERT_TRUE(becomes({{0, expected}, {1, 0x0100}}));
        ASSERT_TRUE(waitUntil([&] { return bit->checkState() == (expected == 1 ? Qt::Unchecked : Qt::Checked); }));
        ASSERT_TRUE(bit->hasFocus());
    }
    bool wasClicked = false;
    const QObject listener;
    QObject::connect(bit, &QCheckBox::clicked, &listener, [&] { wasClicked = true; });
    QTest::keyClicks(bit, "Fan on");
    EXPECT_FALSE(wasClicked);
}

TEST_F(Bits, AreNamedWithoutAnySyntax) {
    open("", "holding 0");
    type("bit-name-0", "Pump on");
    press(Qt::Key_Tab);
    EXPECT_TRUE(find("bit-name-1")->hasFocus());
    EXPECT_THAT(awaitColumn("registers", "Value", {"Pump on"}), ElementsAre("Pump on"));
}

} // namespace
} // namespace coilbox::test
