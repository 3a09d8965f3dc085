#include "support/process.h"
#include "support/rig.h"
#include "support/wire.h"
#include "ui/window_fixture.h"
#include "widgets/trend_plot.h"

#include <QLineEdit>
#include <QTest>

namespace coilbox::test {
namespace {

TEST_F(Window, AnUnknownSlaveGoesFromAScanToAPlottedNamedValue) {
    Rig meter(slaveOn(
        anyTcpPort, "id=7",
        {"input 31 value=3", "input 32 float32 order=CDAB value=49.98", "input 34 float32 order=CDAB value=230.4"}));
    type("host", "127.0.0.1");
    type("port", QString::number(meter.port()));
    click("Open Scanner");
    type("last", "500");
    type("timeout", "2000");
    click("Find Slaves");
    ASSERT_EQ(awaitColumn("slaves", "Slave", {"7"}), Texts{"7"});
    click("Survey");
    click("Add as Device and Poll");
    const Texts words{"3", "60293", "16967", "26214", "17254"};
    ASSERT_EQ(awaitColumn("registers", "Value", words), words);

    type("find-value", "230.4");
    ASSERT_TRUE(waitUntil([&] { return !column("candidates", "Order").empty(); }));
    EXPECT_EQ(column("candidates", "Order").front(), "CDAB");
    clickCell("candidates", 0, "Type");
    for (const char letter : std::string("Voltage"))
        QTest::keyClick(QApplication::focusWidget(), letter);
    press(Qt::Key_Return);
    click("Trend");
    EXPECT_THAT(column("traces", "Name"), ElementsAre("Voltage"));
    EXPECT_EQ(awaitColumn("traces", "Latest", {"230.4"}), Texts{"230.4"});
    EXPECT_FALSE(find<ui::TrendPlot>("trend")->graph(0)->data()->isEmpty());
}

TEST_F(Window, AScanAsksBeforeItStopsPollingAndCanBeCancelled) {
    const ScriptedDevice silent([](const Exchange&) {});
    load(masterOf(silent.url()));
    click("Run");
    ASSERT_TRUE(waitUntil([&] { return window->workspace().engine.status().running; }));
    goTo("Scanner");
    click("Find Slaves");
    click("Stop Running and Scan");
    ASSERT_TRUE(waitUntil([&] { return !silent.requests.empty(); }));
    click("Cancel");
    EXPECT_TRUE(waitUntil([&] { return find<QLabel>("scan-state")->text().contains("ended early"); }));
    EXPECT_LT(silent.requests.size(), 100U);
}

TEST_F(Window, TheInspectorAppliesAReadingWithOneClick) {
    Rig meter(slaveOn(anyTcpPort, "", {"holding 0 float32 order=CDAB value=230.4"}));
    load(masterOf(meter.url(), "", {"holding 0 float32 name=Volts"}));
    goTo("Register Table");
    click("Poll");
    clickCell("registers", 0, "Name");
    click("Inspector");
    ASSERT_TRUE(waitUntil([&] { return column("readings", "CDAB").at(4) == "230.4"; }));
    clickCell("readings", 4, "CDAB");
    EXPECT_EQ(awaitColumn("registers", "Value", {"230.4"}), Texts{"230.4"});
}

class QuickViews : public Window {
protected:
    Texts awaitGrid(const Texts& expected) const {
        const auto cells = [this] {
            Texts texts;
            const QAbstractItemModel& model = *find<QTableView>("grid")->model();
            for (int i = 0; i < model.rowCount() * model.columnCount(); ++i) {
                if (const QVariant text = model.index(i / model.columnCount(), i % model.columnCount()).data();
                    text.isValid())
                    texts.push_back(text.toString().toStdString());
            }
            return texts;
        };
        return waitUntil([&] { return cells() == expected; }, 8s) ? expected : cells();
    }

    void enter(const QString& field, const QString& text) {
        type(field, text);
        press(Qt::Key_Return);
    }

    void doubleClick(const QString& header) {
        clickCell("grid", 0, header);
        auto* grid = find<QTableView>("grid");
        QTest::mouseDClick(grid->viewport(), Qt::LeftButton, {}, grid->visualRect(grid->currentIndex()).center());
    }

    void write(const QString& header, const QString& text) {
        doubleClick(header);
        QTest::keyClicks(QApplication::focusWidget(), text);
        press(Qt::Key_Return);
    }

    void open(const Configuration& configuration, const QString& length) {
        load(configuration);
        goTo("Quick View");
        click("Add a View");
        enter("length", length);
    }
};

TEST_F(QuickViews, ReadWriteAndBecomeRegisters) {
    Process peer(built("libmodbus-slave"), {});
    const std::string port = peer.await("ready (\\d+)\n");
    open(masterOf("tcp://127.0.0.1:" + port), "4");
    choose("table", "Input registers");
    choose("addresses", "Modicon");
    enter("address", "30011");
    click("Start Polling");
    EXPECT_THAT(awaitGrid({"110", "111", "112", "113"}), ElementsAre("110", "111", "112", "113"));

    choose("table", "Holding registers");
    choose("format", "Float");
    choose("order", "CDAB");
    ASSERT_THAT(awaitGrid({"0", "0"}), ElementsAre("0", "0"));
    write("+2", "230.4");
    EXPECT_THAT(awaitGrid({"0", "230.4"}), ElementsAre("0", "230.4"));
    type("register-name", "Setpoint");
    click("Make Registers");
    click("Show Them");
    EXPECT_EQ(awaitColumn("registers", "Value", {"230.4"}), Texts{"230.4"});
    EXPECT_EQ(config().devices[0].model.registers.at(0).label(), "holding 12 (Setpoint)");
    click("Run");
    EXPECT_THAT(run("mbpoll", words("-1 -0 -r 12 -c 2 -o 10 -t 4:hex -p " + port + " 127.0.0.1")).output,
                HasSubstr("[12]: \t0x6666\n[13]: \t0x4366\n"));
}

TEST_F(QuickViews, ToggleABitUnlessWritesAreLocked) {
    Rig slave(slaveOn(anyTcpPort, "", {"coil 0 int1 quantity=2"}));
    open(masterOf(slave.url()), "2");
    choose("table", "Coils");
    click("Start Polling");
    ASSERT_THAT(awaitGrid({"0", "0"}), ElementsAre("0", "0"));
    doubleClick("+1");
    EXPECT_THAT(awaitGrid({"0", "1"}), ElementsAre("0", "1"));
    click("Lock Writes");
    doubleClick("+0");
    ASSERT_TRUE(waitUntil([&] { return keyOf(page().messages().problem()) == "writes-locked"; }));
    EXPECT_THAT(slave.values(), ElementsAre("0", "1"));
}

TEST_F(QuickViews, MarkValuesThatAreNoLongerRead) {
    ScriptedDevice device;
    open(masterOf(device.url()), "2");
    click("Start Polling");
    ASSERT_THAT(awaitGrid({"1000", "1001"}), ElementsAre("1000", "1001"));
    device.script = [](const Exchange& exchange) { exchange.reply("01 83 04"); };
    EXPECT_THAT(awaitGrid({"1000 ?", "1001 ?"}), ElementsAre("1000 ?", "1001 ?"));
    EXPECT_THAT(find<QLabel>("view-state")->text().toStdString(), HasSubstr("xception 4"));
}

TEST_F(QuickViews, DoNotWaitForTheirIntervalToShowALostLink) {
    Rig slave(slaveOn(anyTcpPort));
    open(masterOf(slave.url()), "1");
    enter("interval", "60000");
    click("Start Polling");
    ASSERT_THAT(awaitGrid({"0"}), ElementsAre("0"));
    slave.engine.stop();
    EXPECT_THAT(awaitGrid({"0 ?"}), ElementsAre("0 ?"));
}

TEST_F(QuickViews, ANumberTypedOnAValueIsWrittenByEnterAndNeverTogglesABit) {
    open(slaveOn(anyTcpPort, "", {"holding 0 value=5", "coil 0"}), "1");
    const auto typeOnFirstCell = [this](const char* keys) {
        auto* grid = find<QTableView>("grid");
        grid->setFocus();
        grid->setCurrentIndex(grid->model()->index(0, 0));
        for (const char key : std::string_view(keys))
            QTest::keyClick(QApplication::focusWidget(), key);
    };
    ASSERT_THAT(awaitGrid({"5"}), ElementsAre("5"));
    typeOnFirstCell("72");
    press(Qt::Key_Return);
    EXPECT_THAT(awaitGrid({"72"}), ElementsAre("72"));

    choose("table", "Coils");
    ASSERT_THAT(awaitGrid({"0"}), ElementsAre("0"));
    for (const std::string typed : {"0", "1"}) {
        typeOnFirstCell(typed.c_str());
        press(Qt::Key_Return);
        const std::string wrote = "Wrote " + typed + " to coil";
        EXPECT_EQ(awaitPageMessage(wrote), wrote);
        EXPECT_THAT(awaitGrid({typed}), ElementsAre(typed));
    }
}

TEST_F(QuickViews, NoCharacterThatIsTypedOnAValueIsLost) {
    open(slaveOn(anyTcpPort, "", {"holding 0 value=5"}), "1");
    choose("format", "Hex");
    auto* grid = find<QTableView>("grid");
    for (const QString& typed : {QString("FF00"), QString("−5"), QString("１2"), QString(" A")}) {
        grid->setFocus();
        grid->setCurrentIndex(grid->model()->index(0, 0));
        for (const QChar character : typed) {
            QKeyEvent key(QEvent::KeyPress, Qt::Key_unknown, {}, character);
            QCoreApplication::sendEvent(QApplication::focusWidget(), &key);
        }
        const auto* editor = qobject_cast<QLineEdit*>(QApplication::focusWidget());
        ASSERT_TRUE(editor);
        EXPECT_EQ(editor->text().toStdString(), typed.toStdString());
        press(Qt::Key_Escape);
    }
}

TEST_F(QuickViews, EnterWritesNothingUntilSomethingIsTyped) {
    HoldingRegisters memory;
    memory.words[0] = 5;
    const ScriptedDevice device(std::ref(memory));
    open(masterOf(device.url()), "1");
    click("Start Polling");
    ASSERT_THAT(awaitGrid({"5"}), ElementsAre("5"));
    doubleClick("+0");
    memory.words[0] = 77;
    press(Qt::Key_Return);
    EXPECT_TRUE(visible("inline-editor"));
    EXPECT_THAT(awaitGrid({"77"}), ElementsAre("77"));
    QTest::keyClick(QApplication::focusWidget(), '5');
    press(Qt::Key_Return);
    EXPECT_TRUE(waitUntil([&] { return memory.words[0] == 5; })) << "the same value can be typed";
}

TEST_F(QuickViews, ShowAndEditASlavesMemorySideBySide) {
    open(slaveOn(anyTcpPort, "", {"holding 0 quantity=2 value=5"}), "3");
    ASSERT_THAT(awaitGrid({"5", "5", "—"}), ElementsAre("5", "5", "—"));
    doubleClick("+1");
    QKeyEvent held(QEvent::KeyPress, Qt::Key_Return, {}, {}, true);
    QCoreApplication::sendEvent(QApplication::focusWidget(), &held);
    EXPECT_TRUE(visible("inline-editor")) << "a key that is held down has written";
    press(Qt::Key_Escape);
    write("+1", "77");
    EXPECT_THAT(awaitGrid({"5", "77", "—"}), ElementsAre("5", "77", "—"));
    click("Add View");
    click("Side by Side");
    QCoreApplication::processEvents();
    EXPECT_EQ(std::ranges::count_if(window->findChildren<QTableView*>("grid"), &QWidget::isVisible), 2);
    goTo("Register Table");
    EXPECT_THAT(awaitColumn("registers", "Value", {"5", "77"}), ElementsAre("5", "77"));
}

TEST_F(QuickViews, AndTheRegisterTablePrintWithDeviceConnectionAndTime) {
    const ScriptedDevice device;
    const auto printed = [&](const std::string& name) {
        expectFileDialog(folder.path(name));
        menu("Save as PDF…");
        return run("pdftotext", {"-layout", folder.path(name + ".pdf"), "-"}).output;
    };
    open(masterOf(device.url(), "name=Boiler", {"holding 0 quantity=200"}), "2");
    click("Start Polling");
    ASSERT_THAT(awaitGrid({"1000", "1001"}), ElementsAre("1000", "1001"));
    const auto isHeaded =
        testing::AllOf(HasSubstr("Boiler, slave 1"), HasSubstr("127.0.0.1:" + std::to_string(device.port.number)),
                       testing::ContainsRegex("Printed: 2[0-9]{3}-"));
    EXPECT_THAT(printed("view"), testing::AllOf(isHeaded, testing::ContainsRegex("1000 +1001")));
    goTo("Register Table");
    ASSERT_TRUE(waitUntil([&] { return column("registers", "Value").back() == "1199"; }));
    EXPECT_THAT(printed("table"),
                testing::AllOf(isHeaded, HasSubstr("Page 2 of"), testing::ContainsRegex("199 +400200 +1199 +good")));
}

} // namespace
} // namespace coilbox::test
