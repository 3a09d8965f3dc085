#include "support/control_client.h"
#include "support/process.h"
#include "support/wire.h"
#include "ui/window_fixture.h"

#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QDir>
#include <QTimer>

#include <csignal>
#include <filesystem>

namespace coilbox::test {
namespace {

class StoredWork : public Window {
protected:
    ui::MessageBar& status() const { return *window->findChild<ui::MessageBar*>("status"); }
    std::string statusText() const { return status().text().toStdString(); }
    std::string openFile(const std::string& content) {
        const std::string path = folder.write("plant.xml", content);
        EXPECT_TRUE(window->open(QString::fromStdString(path)));
        return path;
    }

    // Presses this button in the next question that has it.
    void answer(
        const QString& buttonText, const std::function<void()>& then = [] {}) {
        auto* watch = new QTimer(window.get());
        watch->callOnTimeout([this, watch, buttonText, then] {
            const auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
            for (QAbstractButton* button : box ? box->buttons() : QList<QAbstractButton*>()) {
                if (button->text().remove(u'&') != buttonText)
                    continue;
                watch->stop();
                questions.push_back(box->text().toStdString());
                button->click();
                return then();
            }
        });
        watch->start(5ms);
    }

    Texts questions;
};

TEST_F(StoredWork, ConflictingSettingsOpenWithAWarning) {
    openFile("<coilbox version='1'><device><registers>\n<register table='holding' address='0' motion='ramp' "
             "simulation='motion=sine'/></registers></device></coilbox>");
    EXPECT_EQ(config().devices.at(0).model.registers.at(0).motion->kind, MotionKind::Ramp);
    EXPECT_EQ(keyOf(status().problem()), "settings-conflict");
    EXPECT_THAT(statusText(), HasSubstr("plant.xml, line 2"));
}

const std::string plantFile = "<coilbox version='1'>\n<!-- the meter -->\n<device name='Meter'/>\n</coilbox>\n";
const std::string commentInPlace = "<!-- the meter -->\n  <device>\n    <name>Meter<";

TEST_F(StoredWork, CommentsSurviveRepeatedSavesAndSaveAs) {
    const std::string path = openFile(plantFile);
    menu("Save");
    const std::string first = contentOf(path);
    EXPECT_THAT(first, HasSubstr(commentInPlace));
    menu("Save");
    EXPECT_EQ(contentOf(path), first);
    expectFileDialog(folder.path("copy.xml"));
    menu("Save As…");
    EXPECT_EQ(contentOf(folder.path("copy.xml")), first);

    menu("New");
    expectFileDialog(folder.path("new.xml"));
    menu("Save");
    EXPECT_THAT(contentOf(folder.path("new.xml")), Not(HasSubstr("<!--")));
}

void crashWithUnsavedChanges(const std::string& path, const Scratch& folder) {
    Process crashing(built("coilbox"), {path, "--control", folder.path("socket")});
    ASSERT_TRUE(waitUntil([&] { return QFile::exists(QString::fromStdString(folder.path("socket"))); }));
    ControlClient(folder.path("socket")).call("poll.create", R"({"table":"input","address":42})");
    const QString copies = qEnvironmentVariable("XDG_DATA_HOME") + "/Coilbox/unsaved";
    ASSERT_TRUE(waitUntil([&] { return !QDir(copies).entryList({"*.xml"}).isEmpty(); }));
    crashing.signalAndFinish(SIGKILL);
}

TEST_F(StoredWork, CommentsSurviveACrash) {
    crashWithUnsavedChanges(folder.write("plant.xml", plantFile), folder);
    reopenWindow();
    click("Recover");
    expectFileDialog(folder.path("copy.xml"));
    menu("Save As…");
    EXPECT_THAT(contentOf(folder.path("copy.xml")), HasSubstr(commentInPlace));
}

const std::string editedFile = "<coilbox version='1'>\n<!-- the motor -->\n<device name='Motor'/>\n</coilbox>\n";

TEST_F(StoredWork, AFileThatWasChangedOnDiskIsOverwrittenOnlyByChoice) {
    const std::string path = openFile(plantFile);
    const auto time = std::filesystem::last_write_time(path);
    folder.write("plant.xml", editedFile);
    std::filesystem::last_write_time(path, time);
    answer("Cancel");
    menu("Save");
    EXPECT_THAT(questions, ElementsAre(HasSubstr("plant.xml has been changed")));
    EXPECT_EQ(contentOf(path), editedFile);

    answer("Overwrite");
    menu("Save");
    EXPECT_THAT(contentOf(path), testing::AllOf(HasSubstr("<name>Meter<"), HasSubstr("<!-- the motor -->")));
    std::filesystem::last_write_time(path, time + 1h);
    answer("Cancel");
    menu("Save");
    EXPECT_EQ(questions.size(), 2U) << "neither our own save nor a new time is a change";
}

TEST_F(StoredWork, BothVersionsOfAChangedFileCanBeKept) {
    const std::string path = openFile(plantFile);
    folder.write("plant.xml", editedFile);
    answer("Save As…", [this] { expectFileDialog(folder.path("mine.xml")); });
    menu("Save");
    EXPECT_EQ(contentOf(path), editedFile);
    EXPECT_THAT(contentOf(folder.path("mine.xml")), HasSubstr("<name>Meter<"));
}

TEST_F(StoredWork, SavingAtQuitAsksAboutAChangedFileToo) {
    const std::string path = openFile(plantFile);
    choose("mode-picker", "Slave");
    folder.write("plant.xml", editedFile);
    answer("Save", [this] { answer("Load the File's Version"); });
    EXPECT_FALSE(window->close());
    EXPECT_EQ(contentOf(path), editedFile);
    EXPECT_EQ(config().devices.at(0).name, "Motor");
    EXPECT_FALSE(window->isWindowModified());
}

TEST_F(StoredWork, ADeletedFileIsNoticed) {
    const std::string path = openFile(plantFile);
    std::filesystem::remove(path);
    answer("Save Here Again");
    menu("Save");
    EXPECT_THAT(questions, ElementsAre(HasSubstr("deleted or moved")));
    EXPECT_THAT(contentOf(path), HasSubstr(commentInPlace));
}

TEST_F(StoredWork, RecoveredWorkDoesNotOverwriteWhatWasChangedSinceTheCrash) {
    const std::string path = folder.write("plant.xml", plantFile);
    crashWithUnsavedChanges(path, folder);
    folder.write("plant.xml", editedFile);
    reopenWindow();
    click("Recover");
    answer("Cancel");
    menu("Save");
    EXPECT_EQ(contentOf(path), editedFile);
}

TEST_F(StoredWork, ClonedDevicesCountAsUnsaved) {
    goTo("Traffic Log");
    QApplication::clipboard()->setText("11 03 00 6B 00 03 76 87\n11 03 06 AE 41 56 52 43 40 49 AD");
    click("Paste Hex");
    ASSERT_TRUE(waitUntil([&] { return visible("log") != nullptr; }));
    goTo("Heard Devices");
    click("Simulate These Devices");
    ASSERT_TRUE(waitUntil([&] { return config().general.mode == Mode::Slave; }));
    answer("Cancel");
    EXPECT_FALSE(window->close());
}

TEST_F(StoredWork, AFilledInStartFormCountsAsUnsavedAndTheDemoDoesNot) {
    const ScriptedDevice device;
    type("host", "127.0.0.1:" + QString::number(device.port.number));
    click("Connect and Poll");
    EXPECT_TRUE(window->isWindowModified());
    reopenWindow();
    click("Start Demo");
    ASSERT_TRUE(waitUntil([&] { return !config().devices[0].model.registers.empty(); }));
    EXPECT_FALSE(window->isWindowModified());
}

TEST_F(StoredWork, AnExportHasTheValuesLastReadAndSaysThatTheyAreOld) {
    const ScriptedDevice device(
        [](const Exchange& x) { x.reply(x.body[3] == 20 ? hex("01 83 02") : x.plainAnswer()); });
    load(masterOf(device.url(), "continue-polling=true",
                  {"holding 0 name=Read", "holding 10 name=Marker sentinel=1010", "holding 20 name=Refused"}));
    ui::EngineProxy& engine = window->workspace().engine;
    const auto qualityOf = [&](std::size_t index) {
        return engine.value(config().devices[0].model.registers[index].id).reading.quality;
    };
    click("Poll");
    ASSERT_TRUE(waitUntil([&] { return qualityOf(1) == Quality::NoValue && qualityOf(2) == Quality::Failed; }));
    click("Run");
    ASSERT_TRUE(waitUntil([&] { return qualityOf(0) == Quality::Stale; }));

    expectFileDialog(folder.path("out.csv"));
    menu("Export Registers…");
    for (const char* cells : {R"("Read","uint16","1000")", R"("Marker","uint16","")", R"("Refused","uint16","")"})
        EXPECT_THAT(contentOf(folder.path("out.csv")), HasSubstr(cells));
    EXPECT_THAT(statusText(),
                HasSubstr("Registers with a value: 1 of 3. Values that are old, from the last successful read: 1."));
}

TEST_F(StoredWork, AnExportOfFileRegistersHasWhatWasRead) {
    const ScriptedDevice device([](const Exchange& x) { x.reply("01 14 04 03 06 00 2a"); });
    load(masterOf(device.url(), "stale-after=1 pass-delay=1", {"file 7 file=3 name=Record"}));
    ui::EngineProxy& engine = window->workspace().engine;
    const RegisterId id = config().devices[0].model.registers[0].id;
    click("Run");
    engine.read(config().devices.front().name, {id}, [](const JobResult&) {});
    ASSERT_TRUE(waitUntil([&] { return engine.value(id).reading.quality == Quality::Stale; }));
    expectFileDialog(folder.path("out.csv"));
    menu("Export File Registers…");
    EXPECT_THAT(contentOf(folder.path("out.csv")), HasSubstr(R"("Record","uint16","42")"));
}

TEST_F(StoredWork, ADamagedRecordingIsPlottedAndReplayedWithAWarning) {
    const std::string path =
        folder.write("cut.csv", "time,device,id,quality,\"Meter: Volts (holding 0, "
                                "uint16)\"\n2026-03-01T09:14:02.118Z,Meter,1,good,230\n2026-03-01T09:1");
    goTo("Trend");
    expectFileDialog(path);
    click("Open Recording…");
    EXPECT_THAT(column("traces", "Name"), ElementsAre("Volts"));
    EXPECT_THAT(pageMessage(), HasSubstr("Rows read: 1"));

    load(slaveOn(anyTcpPort, "", {"holding 0 motion=replay recording=" + path}));
    click("Run");
    EXPECT_TRUE(waitUntil([&] { return keyOf(status().problem()) == "recording-damaged"; })) << statusText();
}

TEST_F(StoredWork, WritingASnapshotBackToAnotherDeviceIsPointedOut) {
    const ScriptedDevice device;
    load(masterOf(device.url(), "name=Boiler", {"holding 0"}));
    click("Run");
    goTo("Snapshots");
    ASSERT_TRUE(waitUntil([&] { return window->workspace().engine.status().running; }));
    const std::string address = "127.0.0.1:" + std::to_string(device.port.number);
    expectFileDialog(folder.path("saved.csv"));
    click("Save Snapshot…");
    ASSERT_EQ(awaitPageMessage("1 of 1"), "1 of 1");
    EXPECT_THAT(contentOf(folder.path("saved.csv")), HasSubstr(R"("Boiler","1",")" + address));

    const auto questionFor = [&](const std::string& columns, const std::string& cells) {
        expectFileDialog(folder.write(
            "a.csv", "Table,File,Address,Name,Shown Value,Unit,Quality,Time,Type,Byte Order,Register Value,Exponent" +
                         columns + "\nholding,0,0,,5,,good,,uint16,device,5,0" + cells + "\n"));
        click("Open Snapshot…");
        clickCell("comparison", 0, "Name");
        click("Write Back…");
        EXPECT_EQ(awaitPageMessage("Values to write"), "Values to write");
        return pageMessage();
    };
    const std::string columns = ",Device,Slave ID,Interface Address";
    EXPECT_THAT(questionFor(columns, ",Boiler,1," + address), testing::StartsWith("Values to write"));
    EXPECT_THAT(questionFor(columns, ",Boiler,2," + address), HasSubstr("another device: Boiler (slave 2, "));
    EXPECT_THAT(questionFor(columns, ",Boiler,1,plc:502"), HasSubstr("another device: Boiler (slave 1, plc:502)"));
    EXPECT_THAT(questionFor(columns, ",Chiller,1," + address), HasSubstr("another device: Chiller"));
    EXPECT_THAT(questionFor("", ""), HasSubstr("does not name its device"));
    EXPECT_THAT(device.requests, testing::Each(testing::StartsWith("01 03")));
}

} // namespace

} // namespace coilbox::test
