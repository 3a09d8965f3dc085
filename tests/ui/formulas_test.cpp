#include "config/display.h"
#include "models/trace_summary.h"
#include "support/process.h"
#include "support/rig.h"
#include "support/wire.h"
#include "ui/window_fixture.h"
#include "widgets/time_marks.h"
#include "widgets/trend_plot.h"

#include <QTest>

namespace coilbox::test {
namespace {

class Formulas : public Window {
protected:
    bool statusComesToSay(const QString& part) const {
        return waitUntil([&] { return visible("status") && find<ui::MessageBar>("status")->text().contains(part); });
    }
    static void keys(const std::string& text) {
        for (const char key : text)
            QTest::keyClick(QApplication::activePopupWidget() ? QApplication::activePopupWidget()
                                                              : QApplication::focusWidget(),
                            key);
    }
    std::string result() const { return find<QLabel>("formula-result")->text().toStdString(); }
    const Register& last() const { return config().devices[0].model.registers.back(); }

    const Texts tank{"holding 0 name=Level value=40 max=90", "holding 1 name=Area value=3"};
};

TEST_F(Formulas, TheEditorCompletesNamesShowsTheResultAndMarksAMistake) {
    load(slaveOn(anyTcpPort, "", tank));
    goTo("Register Table");
    ASSERT_EQ(awaitColumn("registers", "Value", {"40", "3"}), (Texts{"40", "3"}));
    click("Add Computed Value");
    type("name", "Volume");
    find<QLineEdit>("formula")->setFocus();
    keys("{ev\r * {Aria}");
    EXPECT_EQ(find<QLineEdit>("formula")->text().toStdString(), "{Level} * {Aria}");
    EXPECT_EQ(find<QLineEdit>("formula")->property("marked").toString().toStdString(), "{Aria}");
    click("Add");
    EXPECT_THAT(pageMessage(), HasSubstr("There is no register {Aria}"));
    type("formula", "{Level} * {Area}");
    EXPECT_EQ(result(), "= 120");
    click("Add");
    EXPECT_THAT(awaitColumn("registers", "Value", {"40", "3", "120"}), ElementsAre("40", "3", "120"));
}

TEST_F(Formulas, RenamingFollowsAndDeletingSaysWhatBreaks) {
    load(slaveOn(anyTcpPort, "", {tank[0], tank[1], "computed 0 float64 name=Volume formula={Level} * {Area}"}));
    goTo("Register Table");
    typeInCell("registers", 0, "Name", "Height");
    EXPECT_EQ(last().formula, "{Height} * {Area}");
    clickCell("registers", 1, "Name");
    click("Delete");
    EXPECT_TRUE(statusComesToSay("Volume: There is no register {Area}"));
    EXPECT_THAT(awaitColumn("registers", "Status", {"simulated", "formula unknown name"}),
                ElementsAre("simulated", "formula unknown name"));
    click("Undo");
    EXPECT_THAT(awaitColumn("registers", "Value", {"40", "3", "120"}), ElementsAre("40", "3", "120"));
}

TEST_F(Formulas, AnImportThatReplacesAnInputSaysWhatBreaks) {
    load(slaveOn(anyTcpPort, "", {"holding 0 name=Level", "computed 0 float64 name=Volume formula={Level} * 2"}));
    expectFileDialog(folder.write("map.csv", "Register,Name\n40001,Temperature\n"));
    menu("Import Registers…");
    click("Import");
    EXPECT_TRUE(statusComesToSay("Volume: There is no register {Level}"));
}

TEST_F(Formulas, AnAlarmIsListedAndMarkedOnTheTrendWithTheWriteThatRaisedIt) {
    Configuration slave = slaveOn(anyTcpPort, "", tank);
    slave.display->traces = {{must(RegisterRef::parse("Device 1: holding 0"))}};
    load(slave);
    goTo("Register Table");
    clickCell("registers", 0, "Name");
    for (QAction* action : find("registers")->actions()) {
        if (action->text() == "Add an Alarm")
            action->trigger();
    }
    EXPECT_THAT(column("alarm-rules", "Condition"), ElementsAre("{Level} > 90"));
    click("Run");
    goTo("Register Table");
    typeInCell("registers", 0, "Value", "97");
    goTo("Alarms");
    EXPECT_THAT(awaitColumn("alarms", "Extreme value", {"97"}), ElementsAre("97"));
    EXPECT_EQ(window->findChild<QAction*>("alarm-sign")->text(), "Active Alarms: 1");
    goTo("Trend");
    const auto* plot = find<ui::TrendPlot>("trend");
    const double x = plot->xAxis->coordToPixel(ui::plotKeyOf(window->workspace().alarms.events().at(0).came));
    const std::string marks = plot->marks().textsAt(x).join(u' ').toStdString();
    EXPECT_THAT(marks, testing::AllOf(HasSubstr("Alarm: Level"), HasSubstr("Write: Device 1, holding 0 (Level)")));
}

TEST_F(Formulas, CursorsMeasureATraceBetweenThem) {
    goTo("Trend");
    // 10 for 1 s, 20 for 3 s, a gap, and then 5.
    expectFileDialog(folder.write("level.csv",
                                  "time,device,id,quality,\"Tank: Level (input 0, uint16, %)\"\n"
                                  "2026-01-01T00:00:00.000Z,Tank,1,good,10\n2026-01-01T00:00:02.000Z,Tank,1,good,20\n"
                                  "2026-01-01T00:00:05.000Z,Tank,1,timeout,\n2026-01-01T00:00:07.000Z,Tank,1,good,5\n"
                                  "2026-01-01T00:00:09.000Z,Tank,1,good,99\n"));
    click("Open Recording…");
    click("Cursors");
    auto* plot = find<ui::TrendPlot>("trend");
    EXPECT_THAT(find<QLabel>("cursor-times")->text().toStdString(), HasSubstr("3.000 s apart"));
    constexpr double start = 1'767'225'600;
    plot->setCursors({{start + 1, start + 8}});
    for (const auto& [header, text] : {std::pair("B − A", "-5"), {"Minimum", "5"}, {"Mean", "15"}, {"Maximum", "20"}})
        EXPECT_THAT(column("cursors", header), ElementsAre(text));
    const auto pointAt = [plot](double second) {
        return QPoint(qRound(plot->xAxis->coordToPixel(start + second)), 100);
    };
    plot->replot();
    QTest::mousePress(plot, Qt::LeftButton, {}, pointAt(8));
    QTest::mouseMove(plot, pointAt(3));
    QTest::mouseRelease(plot, Qt::LeftButton, {}, pointAt(3));
    EXPECT_THAT(column("cursors", "At B"), ElementsAre("20"));
}

TEST_F(Formulas, LearningFillsTheRegisterTable) {
    load(slaveOn(anyTcpPort));
    goTo("Requests");
    click("Learn");
    const RunStatus& status = window->workspace().engine.status();
    ASSERT_TRUE(waitUntil([&] { return !status.links.empty() && status.links[0].port != 0; }));
    Rig master(masterOf("tcp://127.0.0.1:" + std::to_string(status.links[0].port), "id=4", {"holding 7", "input 9"}));
    EXPECT_EQ(keyOf(master.write({{1, "12"}}).problem), "ok");
    EXPECT_EQ(keyOf(master.pollOnce().problem), "ok");
    click("Learn");
    goTo("Register Table");
    EXPECT_THAT(awaitColumn("registers", "Value", {"0", "12"}), ElementsAre("0", "12"));
    EXPECT_EQ(config().devices.at(0).slaveId, 4);
    EXPECT_TRUE(window->workspace().document.isModified());
}

TEST_F(Formulas, WhatHasJustBeenLearnedIsSavedAndIsNotLeftUnasked) {
    const Scratch folder;
    load(slaveOn(anyTcpPort));
    goTo("Requests");
    click("Learn");
    const RunStatus& status = window->workspace().engine.status();
    ASSERT_TRUE(waitUntil([&] { return !status.links.empty() && status.links[0].port != 0; }));
    const auto master = Wire::tcp(status.links[0].port);
    const auto write = [&master](const char* request) {
        EXPECT_EQ(master->ask(mbap(1, hex(request)), 12), toHex(mbap(1, hex(request))));
    };
    write("01 06 00 0a 30 39");
    expectFileDialog(folder.path("learned.xml"));
    menu("Save");
    EXPECT_THAT(contentOf(folder.path("learned.xml")), testing::ContainsRegex("address=.10.*value=.12345"));
    write("01 06 00 14 00 01");
    expectQuestion(QMessageBox::Cancel);
    menu("New");
    EXPECT_EQ(config().devices.at(0).model.registers.size(), 2U);
}

} // namespace
} // namespace coilbox::test
