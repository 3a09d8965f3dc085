#include "config/display.h"
#include "pages/dashboard/canvas.h"
#include "support/rig.h"
#include "support/word_device.h"
#include "ui/window_fixture.h"

#include <QCompleter>
#include <QTest>

namespace coilbox::test {
namespace {

class Plant : public Window {
protected:
    // In each device, a register holds its address plus 100 times the slave ID.
    static void answerById(const Exchange& exchange) {
        if (exchange.body[1] == 3)
            answerWords(exchange, [id = exchange.body[0]](unsigned address) { return 100U * id + address; });
        else
            ScriptedDevice::behave(exchange);
    }

    void loadPlant(const std::string& ids, const std::string& settings = {}) {
        Configuration plant = masterOf(gateway.url(), settings, {"holding 0 name=Level", "holding 1 name=Flow"});
        must(plant.duplicateDevice(0, must(parseSlaveIds(ids))));
        load(plant);
    }

    Texts listedDevices() const {
        Texts texts;
        for (int row = 0; row < find<QListWidget>("plant")->count(); ++row)
            texts.push_back(
                find<QListWidget>("plant")->item(row)->data(Qt::AccessibleDescriptionRole).toString().toStdString());
        return texts;
    }

    ScriptedDevice gateway{answerById};
};

TEST_F(Plant, TwelveDevicesOnThreeInterfacesTakeEighteenActions) {
    expectFileDialog(folder.write("map.csv", "Table,Address,Name,Data type\nholding,0,Level,uint16\n"));
    menu("Import Registers…");             // 1, and 2 for the file
    click("Import");                       // 3
    goTo("Devices");                       // 4
    type("copy-ids", "2-12");              // 5
    press(Qt::Key_Return);                 // 6
    for (int line = 0; line < 3; ++line) { // four each
        clickCell("devices", 4 * line, "Connection");
        clickCell("devices", 4 * line + 3, "Connection", Qt::ShiftModifier);
        for (const char letter : "127.0.0." + std::to_string(line + 2))
            QTest::keyClick(QApplication::focusWidget(), letter);
        press(Qt::Key_Return);
    }
    ASSERT_EQ(config().devices.size(), 12U);
    EXPECT_EQ(config().toSlaves.size(), 3U);
    for (const Device& device : config().devices) {
        EXPECT_EQ(config().interfaceOf(device).endpoint.host,
                  "127.0.0." + std::to_string(2 + (device.slaveId - 1) / 4));
        EXPECT_EQ(device.model.registers.at(0).name, "Level");
    }
}

TEST_F(Plant, EditsAndDeletionsReachTheDevicesThatASortedAndFilteredTableShows) {
    loadPlant("2,10,11");
    goTo("Devices");
    find<QTableView>("devices")->sortByColumn(1, Qt::DescendingOrder);
    EXPECT_THAT(column("devices", "ID"), ElementsAre("11", "10", "2", "1"));
    type("filter", "#1");
    EXPECT_THAT(column("devices", "ID"), ElementsAre("11", "10"));
    typeInCell("devices", 0, "ID", "3");
    EXPECT_EQ(config().deviceNamed("Device 1 #11").slaveId, 3);
    clickCell("devices", 1, "ID");
    click("Delete Device");
    EXPECT_THAT(config().devices, ElementsAre(testing::Field(&Device::slaveId, 1), testing::Field(&Device::slaveId, 2),
                                              testing::Field(&Device::slaveId, 3)));
}

TEST_F(Plant, TheToolbarAndTheSidePanelShowWhoIsDown) {
    gateway.script = [](const Exchange& exchange) {
        if (exchange.body[0] != 2)
            answerById(exchange);
    };
    loadPlant("2-3", "timeout=100");
    click("Poll");
    EXPECT_TRUE(waitUntil([&] {
        return find<QLabel>("connection")->text().contains("3 devices: 1 backing off, 2 responding");
    })) << find<QLabel>("connection")->text().toStdString();
    EXPECT_THAT(listedDevices(), ElementsAre("responding", "backing off", "responding"));
}

TEST_F(Plant, ASlowDeviceIsFlaggedWithWhatItCostsTheOthers) {
    gateway.script = [](const Exchange& exchange) {
        exchange.wire.sendAfter(exchange.body[0] == 1 ? 700ms : 0ms, exchange.frame(exchange.plainAnswer()));
    };
    loadPlant("2-3", "timeout=5000");
    goTo("Devices");
    click("Poll");
    EXPECT_THAT(awaitColumn("devices", "State", {"slow", "responding", "responding"}),
                ElementsAre("slow", "responding", "responding"));
    EXPECT_THAT(find<QLabel>("device-detail")->text().toStdString(), HasSubstr("other devices on its line (2) wait"));
}

TEST_F(Plant, APasswordGoesToNoOtherSlaveUntilTheUserRunsAgain) {
    const ScriptedDevice neighbour;
    loadPlant("1", "password=1234");
    goTo("Devices");
    click("Poll");
    ASSERT_THAT(awaitColumn("devices", "State", {"responding"}), ElementsAre("responding"));
    typeInCell("devices", 0, "Connection", QString::fromStdString(neighbour.port.url()));
    ASSERT_THAT(awaitColumn("devices", "State", {"stopped"}), ElementsAre("stopped"));
    EXPECT_THAT(neighbour.requests, testing::IsEmpty());
    EXPECT_THAT(find<ui::MessageBar>("status")->text().toStdString(), HasSubstr("password"));
}

TEST_F(Plant, ACommandWithUnappliedChangesIsNotSentAsItWas) {
    Configuration master = masterOf(gateway.url());
    master.commands = {commandOf("command=6 name=Set values=22")};
    load(master);
    click("Run");
    ASSERT_TRUE(waitUntil([&] { return window->workspace().engine.status().running; }));
    goTo("Command Table");
    type("values", "99");
    click("Send All");
    EXPECT_THAT(pageMessage(), HasSubstr("not applied"));
    click("Apply");
    click("Send All");
    EXPECT_TRUE(waitUntil([&] { return gateway.requests == Texts{"01 06 00 00 00 63"}; }));
}

TEST_F(Plant, TheTableShowsAllDevicesAndWritesToTheRowsOwn) {
    loadPlant("2");
    goTo("Register Table");
    choose("shown-devices", "All devices");
    click("Poll");
    const Texts values{"", "100", "101", "", "200", "201"};
    ASSERT_EQ(awaitColumn("registers", "Value", values), values);
    typeInCell("registers", 5, "Value", "7");
    typeInCell("registers", 1, "Value", "8");
    clickCell("registers", 5, "Name", Qt::ControlModifier);
    click("Write");
    EXPECT_THAT(pageMessage(), HasSubstr("one device"));
    clickCell("registers", 5, "Name");
    click("Write");
    EXPECT_TRUE(waitUntil([&] { return std::ranges::count(gateway.requests, "02 10 00 01 00 01 02 00 07") == 1; }));
    EXPECT_THAT(gateway.requests, testing::Each(Not(testing::StartsWith("01 10"))));

    clickCell("registers", 0, "Name");
    EXPECT_THAT(column("registers", "Name"), ElementsAre("▸ Device 1 (2)", HasSubstr("▾"), "Level", "Flow"));
    EXPECT_EQ(column("registers", "Status").front(), "1 not written");
}

TEST_F(Plant, OnlyTheSameRegistersStandSideBySide) {
    loadPlant("2-3");
    must(window->workspace().document.edit({}, [](Configuration& next) {
        next.devices[2].model.registers[1].name = "Pressure";
        return Result<>();
    }));
    goTo("Register Table");
    choose("shown-devices", "Side by side");
    click("Poll");
    EXPECT_THAT(awaitColumn("side-by-side", QString::fromStdString(config().devices[1].name), {"200", "201"}),
                ElementsAre("200", "201"));
    EXPECT_THAT(awaitColumn("side-by-side", QString::fromStdString(config().devices[2].name), {"300", ""}),
                ElementsAre("300", ""));
}

TEST_F(Plant, RegistersAreCopiedToTheTickedDevicesWithoutWriteOnPoll) {
    Configuration plant =
        masterOf(gateway.url(), "", {"holding 0 name=Level", "holding 1 name=Limit value=5 write-on-poll=true"});
    plant.devices.insert(plant.devices.end(), {deviceOf("name=B id=2"), deviceOf("name=C id=3")});
    load(plant);
    goTo("Register Table");
    clickCell("registers", 1, "Name");
    click("Copy to Devices");
    find<QListWidget>("copy-targets")->item(1)->setCheckState(Qt::Checked);
    click("Copy");
    EXPECT_THAT(config().devices[1].model.registers, testing::IsEmpty());
    EXPECT_EQ(config().devices[2].model.registers, registersOf({"holding 1 name=Limit value=5"}));
}

TEST_F(Plant, ANewCommandFollowsTheChosenDevice) {
    loadPlant("2");
    click("Run");
    ASSERT_TRUE(waitUntil([&] { return window->workspace().engine.status().running; }));
    goTo("Define Command");
    type("address", "1");
    type("name", "Flow");
    click("Save");
    choose("device-picker", QString::fromStdString(config().devices[1].name));
    click("Send");
    EXPECT_TRUE(waitUntil([&] { return gateway.requests == Texts{"02 03 00 01 00 01"}; }));
}

TEST_F(Plant, ATileNamesItsDeviceAndKeepsItsSizeWhileItIsEdited) {
    loadPlant("2");
    goTo("Register Table");
    clickCell("registers", 0, "Name");
    press(Qt::CTRL | Qt::Key_D);
    auto* canvas = find<ui::Canvas>("dashboard");
    EXPECT_EQ(canvas->stateOf(config().display->dashboard.at(0)).label, "Device 1: Level");
    const QRect before = canvas->geometryOf(0);
    click("Edit");
    QTest::mouseClick(canvas, Qt::LeftButton, {}, before.center());
    QCoreApplication::processEvents();
    EXPECT_EQ(canvas->geometryOf(0), before);

    type("register", "flow");
    EXPECT_EQ(find<QComboBox>("register")->completer()->completionCount(), 2);
}

TEST_F(Plant, ARecordingCanBeAFileForEachDevice) {
    loadPlant("2");
    must(window->workspace().document.editDevice({},
                                                 [](Device& device) { return device.name = "Tank 1/A", Result<>(); }));
    goTo("Recording");
    type("file", QString::fromStdString(folder.path("plant.csv")));
    choose("into", "A file");
    click("Start Recording");
    click("Poll");
    const std::string second = folder.path("plant-" + config().devices[1].name + ".csv");
    ASSERT_TRUE(waitUntil([&] { return contentOf(second).find(",200,201") != std::string::npos; }));
    click("Stop Recording");
    EXPECT_THAT(contentOf(folder.path("plant-Tank 1%2FA.csv")),
                testing::AllOf(HasSubstr(",100,101"), Not(HasSubstr(",,"))));
}

TEST_F(Plant, ProblemsKeepsAddressesApartAndAppliesARemedy) {
    gateway.script = [](const Exchange& exchange) {
        if (exchange.body[0] == 1)
            refuse(exchange, 2);
    };
    Configuration plant = masterOf(gateway.url(), "timeout=100 continue-polling=true", {"holding 0", "holding 50"});
    plant.devices.push_back(deviceOf("name=Boiler id=2", {"holding 0"}));
    load(plant);
    goTo("Problems");
    click("Poll");
    ASSERT_TRUE(waitUntil([&] {
        const Texts keys = column("problems", "Problem");
        return std::ranges::count(keys, "illegal-address") == 2 && std::ranges::count(keys, "timeout") == 1;
    }));
    const Texts keys = column("problems", "Problem");
    clickCell("problems", static_cast<int>(std::ranges::find(keys, "timeout") - keys.begin()), "Problem");
    EXPECT_THAT(pageMessage(), HasSubstr("No response from slave 2"));
    click("Wait 200 ms for Boiler");
    EXPECT_EQ(config().devices[1].own.responseTimeout, 200ms);
    EXPECT_EQ(config().general.responseTimeout, 100ms);
    press(Qt::CTRL | Qt::Key_Z);
    EXPECT_TRUE(config() == plant);
}

TEST(ValueHistory, KeepsTheLatestPointsAndBreaksAtABadReading) {
    ui::ValueHistory history;
    const std::chrono::steady_clock::time_point start{1h};
    history.add(1e9, start);
    history.add(1e9, start + 1s);
    EXPECT_TRUE(history.points().empty());
    history.add(1e9 + 1, start + 2s);
    history.add(std::nullopt, start + 3s);
    EXPECT_THAT(std::vector(history.points().begin(), history.points().end()), ElementsAre(0, 1, testing::IsNan()));
    for (int second = 4; second < 100; ++second)
        history.add(second, start + 1s * second);
    EXPECT_EQ(history.points().size(), ui::ValueHistory::mostPoints);
}

} // namespace
} // namespace coilbox::test
