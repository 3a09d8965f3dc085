#include "support/control_client.h"
#include "support/rig.h"
#include "support/wire.h"
#include "ui/window_fixture.h"

#include <QLabel>

namespace coilbox::test {
namespace {

TEST_F(Window, MotionsCopiesAndFaultsAreSetUpWhileRunning) {
    load(slaveOn(anyTcpPort, "", {"holding 0"}));
    click("Run");
    goTo("Edit Register");
    choose("motion", "Toggle");
    type("period", "3600000");
    type("low", "7");
    type("high", "9");
    click("Apply");
    goTo("Devices");
    type("copy-ids", "2-3");
    click("Duplicate");
    click("Take Offline");
    EXPECT_THAT(column("devices", "State"), ElementsAre("offline", testing::_, testing::_));
    goTo("Faults");
    click("Add a Fault");
    type("id", "2");
    choose("effect", "Answer with");
    tick("enabled");
    click("Apply");

    const RunStatus& status = window->workspace().engine.status();
    ASSERT_TRUE(waitUntil([&] { return !status.links.empty() && status.links[0].state == LinkState::Open; }));
    const auto master = Wire::tcp(status.links[0].port);
    const auto answers = [&](const char* request, const char* response) {
        return waitUntil([&] {
            master->send(mbap(1, hex(request)));
            return waitUntil([&] { return master->received.size() >= 9; }) &&
                   std::exchange(master->received, {}) == mbap(1, hex(response));
        });
    };
    EXPECT_TRUE(answers("03 03 00 00 00 01", "03 03 02 00 07"));
    EXPECT_TRUE(answers("02 03 00 00 00 01", "02 83 04"));
    EXPECT_TRUE(waitUntil([&] { return column("faults", "Times injected") != Texts{"0"}; }));
    click("All Off");
    EXPECT_TRUE(answers("02 03 00 00 00 01", "02 03 02 00 07"));
}

TEST_F(Window, RunsAScriptAndTheConformanceCheck) {
    Rig slave(slaveOn(anyTcpPort, "", {"holding 0 value=5"}));
    load(masterOf(slave.url(), "timeout=300"));
    click("Run");
    goTo("Tests");
    type("script",
         QString::fromStdString(folder.write("a.csv", "Right,1,3,1,1,5,T\nWrong,1,3,1,1,6,T\nDamaged,1,3,1,1,0,C")));
    click("Start Test");
    expectFileDialog(folder.path("report.xml"));
    click("Save Report…");
    EXPECT_THAT(column("results", "Result"), ElementsAre("✓ passed", "✗ failed", "– skipped"));
    EXPECT_THAT(column("results", "Received"), ElementsAre("5", "5", ""));
    EXPECT_THAT(contentOf(folder.path("report.xml")), HasSubstr("Expected 6; received 5"));

    choose("kind", "The conformance");
    click("Start Test");
    EXPECT_TRUE(waitUntil([&] {
        return column("results", "Step").size() > 25 &&
               column("results", "Step").back() == "A request without its count";
    }));
    EXPECT_THAT(find<QLabel>("summary")->text().toStdString(), HasSubstr("Failed: 0."));
}

TEST_F(Window, AScriptControlsItButCannotPassTheLockOrLoseTheUsersWork) {
    const ScriptedDevice device;
    load(masterOf(device.url(), "", {"holding 0 name=Set"}));
    must(window->acceptControl(QString::fromStdString(folder.path("socket"))));
    ControlClient client(folder.path("socket"));
    client.call("run");
    goTo("Register Table");
    EXPECT_EQ(awaitColumn("registers", "Value", {"1000"}), Texts{"1000"});
    click("Lock Writes");
    EXPECT_EQ(client.problemOf("write", R"({"name":"Set","value":1})"), "writes-locked");

    const std::string example = R"({"path":")" + sourcePath("examples/tank.xml") + "\"}";
    typeInCell("registers", 0, "Name", "Mine");
    EXPECT_EQ(client.problemOf("open", example), "control-refused");
    window->workspace().document.history().undo();
    EXPECT_EQ(client.call("open", example)["mode"], "slave");
    EXPECT_EQ(config().devices.at(0).name, "Tank");
}

} // namespace

} // namespace coilbox::test
