#include "support/process.h"
#include "support/rig.h"
#include "support/wire.h"
#include "ui/window_fixture.h"

#include <QApplication>
#include <QClipboard>
#include <QLabel>
#include <QListWidget>
#include <QMessageBox>

namespace coilbox::test {
namespace {

TEST_F(Window, ListensToALineAndPutsThePlantOnTheDesk) {
    const auto line = Wire::terminal();
    choose("mode-picker", "Monitor, listen");
    goTo("Interface to Slave");
    choose("type", "Serial");
    type("serial-port", QString::fromStdString(line->path));
    click("Apply");
    click("Run");
    ASSERT_TRUE(waitUntil([&] { return find<QLabel>("connection")->text().endsWith("listening"); }));
    line->send(rtu(hex("09 03 00 00 00 01")) + rtu(hex("04 04 00 07 00 02")) + rtu(hex("04 04 04 00 2a 00 2b")));

    goTo("Statistics");
    ASSERT_TRUE(waitUntil([&] { return visible("statistics") != nullptr; }));
    EXPECT_EQ(awaitColumn("statistics", "Timeouts", {"0", "1"}), (Texts{"0", "1"}));
    EXPECT_THAT(find<QListWidget>("findings")->item(0)->text().toStdString(), HasSubstr("Slave 9 never answers"));
    goTo("Heard Devices");
    ASSERT_TRUE(waitUntil([&] { return visible("heard-values") != nullptr; }));
    EXPECT_THAT(column("heard-values", "Last value"), ElementsAre("42", "43"));
    expectQuestion(QMessageBox::Discard);
    click("Simulate These Devices");
    ASSERT_TRUE(waitUntil([&] { return visible("registers") != nullptr; }));
    EXPECT_EQ(awaitColumn("registers", "Value", {"42", "43"}), (Texts{"42", "43"}));
    EXPECT_EQ(config().general.mode, Mode::Slave);
    EXPECT_EQ(config().devices.at(0).slaveId, 4);
    EXPECT_EQ(toHex(line->received), "");
}

TEST_F(Window, PastedBytesAreSavedAsACaptureThatOpensAgain) {
    goTo("Traffic Log");
    QApplication::clipboard()->setText("11 03 00 6B 00 03 76 87\n11 03 06 AE 41 56 52 43 40 49 AD");
    click("Paste Hex");
    ASSERT_TRUE(waitUntil([&] { return visible("log") != nullptr; }));
    EXPECT_THAT(column("log", "Kind"), ElementsAre("Request", "Response to 1"));
    expectFileDialog(folder.path("a.pcap"));
    click("Save…");
    click("Back to Live Traffic");
    EXPECT_EQ(visible("log"), nullptr);

    expectFileDialog(folder.write("cut.pcap", contentOf(folder.path("a.pcap")) + "cut"));
    click("Open Capture…");
    EXPECT_EQ(awaitPageMessage("cut short"), "cut short");
    EXPECT_THAT(column("log", "Message"), ElementsAre(HasSubstr("address 107"), HasSubstr("= 44609 22098 17216")));

    expectFileDialog(folder.path("a.pcap"));
    click("Open Capture…");
    window->workspace().capture.cancel();
    EXPECT_FALSE(window->workspace().capture.isReading());
}

TEST_F(Window, ListsTheConnectedMasters) {
    load(slaveOn(anyTcpPort));
    click("Run");
    const RunStatus& status = window->workspace().engine.status();
    ASSERT_TRUE(waitUntil([&] { return !status.links.empty() && status.links[0].state == LinkState::Open; }));
    auto master = Wire::tcp(status.links[0].port);
    master->ask(mbap(1, hex("01 03 00 00 00 01")), 11);
    goTo("Connected Masters");
    ASSERT_TRUE(waitUntil([&] { return visible("masters") != nullptr; }));
    EXPECT_THAT(column("masters", "Requests"), ElementsAre("1"));
    master.reset();
    EXPECT_TRUE(waitUntil([&] { return visible("masters") == nullptr; }));
}

} // namespace

} // namespace coilbox::test
