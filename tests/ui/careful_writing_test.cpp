#include "pages/dashboard/canvas.h"
#include "support/wire.h"
#include "ui/window_fixture.h"

#include <QComboBox>
#include <QTest>

namespace coilbox::test {
namespace {

class CarefulWriting : public Window {
protected:
    void poll(const Texts& registers, const std::vector<DashboardItem>& dashboard = {}) {
        Configuration master = masterOf(device.url(), "pass-delay=20", registers);
        master.display->dashboard = dashboard;
        load(master);
        goTo(dashboard.empty() ? "Register Table" : "Dashboard");
        click("Poll");
        ASSERT_TRUE(waitUntil([&] { return window->workspace().engine.deviceStatus("Device 1").passes > 0; }));
    }
    static DashboardItem switchOn(std::uint32_t address) {
        return {.kind = ItemKind::Switch, .registers = {RegisterRef{"Device 1", {Table::Holding, 0, address}}}};
    }
    void clickFirstItem() const {
        auto* canvas = find<ui::Canvas>("dashboard");
        QTest::mouseClick(canvas, Qt::LeftButton, {}, canvas->geometryOf(0).center());
    }
    bool anyWrite() const {
        return std::ranges::any_of(device.requests,
                                   [](const std::string& request) { return request.starts_with("01 10"); });
    }

    HoldingRegisters memory;
    ScriptedDevice device{std::ref(memory)};
};

TEST_F(CarefulWriting, AValueOutsideItsLimitsAsksFirst) {
    poll({"holding 0 scale=10 min=5 max=30"});
    typeInCell("registers", 0, "Value", "45");
    click("Write");
    EXPECT_EQ(awaitPageMessage("45 is outside the limits"), "45 is outside the limits");
    EXPECT_FALSE(anyWrite());
    click("Write Anyway");
    EXPECT_EQ(awaitPageMessage("Values written: 1"), "Values written: 1");
    EXPECT_EQ(memory.words[0], 450);
}

TEST_F(CarefulWriting, ATypedNumberSurvivesAChangeOfItsFactor) {
    memory.words = {{0, 500}, {1, -1}};
    poll({"holding 0 scale-register=1"});
    typeInCell("registers", 0, "Value", "60");
    memory.words = {{0, 50}, {1, 0}};
    click("Write");
    EXPECT_EQ(awaitPageMessage("Values written: 1"), "Values written: 1");
    EXPECT_EQ(memory.words[0], 60);
}

TEST_F(CarefulWriting, ReadOnlyRefusesUntilTheUserClearsIt) {
    poll({"holding 0 read-only=on"});
    typeInCell("registers", 0, "Value", "5");
    EXPECT_EQ(keyOf(page().messages().problem()), "read-only");
    clickCell("registers", 0, "Read only");
    if (config().devices[0].model.registers[0].readOnly)
        press(Qt::Key_Space);
    typeInCell("registers", 0, "Value", "5");
    click("Write");
    EXPECT_TRUE(waitUntil([&] { return memory.words[0] == 5; }));
}

TEST_F(CarefulWriting, NanDoesNotLookLikeAMeasurement) {
    memory.words[0] = 0x7FC0;
    poll({"holding 0 float32"});
    EXPECT_EQ(awaitColumn("registers", "Status", {"not finite"}), Texts{"not finite"});
}

TEST_F(CarefulWriting, ASavedSwitchOnAStatusWordAsksFirst) {
    memory.words[0] = 167;
    poll({"holding 0"}, {switchOn(0)});
    clickFirstItem();
    EXPECT_THAT(pageMessage(), HasSubstr("holds 167"));
    const std::size_t before = device.requests.size();
    ASSERT_TRUE(waitUntil([&] { return device.requests.size() > before + 2; }));
    EXPECT_FALSE(anyWrite());
    click("Write Anyway");
    EXPECT_TRUE(waitUntil([&] { return memory.words[0] == 0; }));
}

TEST_F(CarefulWriting, ASwitchMovesBetweenTwoNamedValues) {
    memory.words[0] = 4;
    poll({"holding 0 names=4=Stop; 7=Go"}, {switchOn(0)});
    clickFirstItem();
    EXPECT_TRUE(waitUntil([&] { return memory.words[0] == 7; }));
}

TEST_F(CarefulWriting, ASwitchIsOfferedOnlyBitsAndPairsOfNames) {
    poll({"holding 0 names=0=Off; 1=On", "holding 1 name=Status", "holding 2 uint16:3 name=Bit"}, {switchOn(0)});
    click("Edit");
    clickFirstItem();
    const auto* picker = find<QComboBox>("register");
    EXPECT_GE(picker->findText("Bit", Qt::MatchStartsWith), 0);
    EXPECT_EQ(picker->findText("Status", Qt::MatchStartsWith), -1);
}

TEST_F(CarefulWriting, WhatIsTypedOnADashboardItemIsWrittenWholeOrNotAtAll) {
    memory.words[0] = 0;
    poll({"holding 0 names=0=Off; 1=On"}, {switchOn(0)});
    const auto enter = [this](std::string_view keys) {
        auto* canvas = find<ui::Canvas>("dashboard");
        canvas->setFocus();
        canvas->select(0);
        for (const char key : keys)
            QTest::keyClick(QApplication::focusWidget(), key);
        press(Qt::Key_Return);
    };
    enter("1 500");
    EXPECT_EQ(awaitPageMessage("1 500"), "1 500");
    EXPECT_FALSE(anyWrite());
    enter("Off");
    ASSERT_TRUE(waitUntil([this] { return anyWrite(); }));
    EXPECT_EQ(memory.words[0], 0);
}

TEST_F(CarefulWriting, QuittingAsksWhileAValueIsStaged) {
    poll({"holding 0 staged=on"});
    typeInCell("registers", 0, "Value", "55");
    click("Write");
    ASSERT_TRUE(waitUntil([&] { return !window->workspace().engine.deviceStatus("Device 1").held.empty(); }));
    expectQuestion(QMessageBox::Cancel);
    EXPECT_FALSE(window->close());
}

} // namespace
} // namespace coilbox::test
