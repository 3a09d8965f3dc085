#include "files/recording/evidence_files.h"
#include "files/recording/reader.h"
#include "files/recording/recorder.h"
#include "support/clocked_slave.h"
#include "support/rig.h"
#include "support/word_device.h"

#include <QDir>

namespace coilbox::test {
namespace {

// "active 97"
template <typename Events>
Texts listed(const Events& events) {
    Texts texts;
    for (const AlarmEvent& event : events)
        texts.push_back(std::string(event.stateName()) + (event.extreme ? " " + rawText(*event.extreme) : ""));
    return texts;
}

const AlarmRule overflow{.cause = AlarmCause::Above, .formula = "{Level}", .limit = 95, .hysteresis = 5, .delay = 2s};

TEST(Alarms, ALimitWaitsForItsDelayAndGoesPastItsHysteresis) {
    ClockedSlave slave({"holding 0 name=Level unit=%"}, "", {overflow});
    const auto after = [&slave](const char* level, std::chrono::milliseconds time) {
        slave.set(0, level);
        slave.pass(time);
        return listed(slave.engine.alarms());
    };
    EXPECT_EQ(after("120", 1900ms), Texts());
    EXPECT_EQ(after("95", 5s), Texts());
    EXPECT_EQ(after("99", 1900ms), Texts());
    EXPECT_EQ(after("96", 100ms), Texts{"active 99"});
    EXPECT_EQ(after("104", 1s), Texts{"active 104"});
    EXPECT_EQ(after("91", 5s), Texts{"active 104"});
    EXPECT_EQ(after("90", 0s), Texts{"cleared 104"});
    const AlarmEvent first = slave.engine.alarms().front();
    EXPECT_EQ(std::chrono::round<Milliseconds>(*first.went - first.came), 6s);
    EXPECT_EQ(first.unit, "%");
    after("97", 2s);
    slave.engine.stop();
    EXPECT_THAT(listed(slave.engine.alarms()), ElementsAre("cleared 104", "stopped 97"));
}

TEST(Alarms, AFormulaWaitsForItsClearDelayAndHoldsWhileItCannotBeJudged) {
    ClockedSlave slave({"holding 0 name=Speed value=50 sentinel=65535"}, "",
                       {{.formula = "{Speed} < 10", .clearDelay = 1s}});
    for (const char* speed : {"8", "3", "65535"})
        slave.set(0, speed);
    slave.pass(5s);
    slave.set(0, "50");
    slave.pass(900ms);
    EXPECT_THAT(listed(slave.engine.alarms()), ElementsAre("active 3"));
    slave.pass(100ms);
    EXPECT_THAT(listed(slave.engine.alarms()), ElementsAre("cleared 3"));
}

TEST(Alarms, ADelayPausesWhileTheValueIsNotGood) {
    ClockedSlave slave({"holding 0 name=Level sentinel=65535"}, "", {overflow});
    for (const auto& [level, time] : {std::pair("99", 1200ms), {"65535", 5000ms}, {"99", 700ms}}) {
        slave.set(0, level);
        slave.pass(time);
    }
    EXPECT_EQ(listed(slave.engine.alarms()), Texts());
    slave.pass(100ms);
    EXPECT_THAT(listed(slave.engine.alarms()), ElementsAre("active 99"));
}

TEST(Alarms, ADeviceWhosePollingHasStoppedIsLost) {
    ScriptedDevice device([](const Exchange& exchange) { refuse(exchange, 6); });
    Configuration config = masterOf(device.url(), "", {"holding 0"});
    config.alarms = {{.cause = AlarmCause::Lost}};
    Rig rig(config);
    rig.engine.setPolling(true);
    EXPECT_TRUE(waitUntil([&] { return !rig.engine.alarms().empty(); }));
}

TEST(Alarms, ASimulationNoticesThatItsMasterHasStopped) {
    ClockedSlave slave({"holding 0"}, "", {{.cause = AlarmCause::Lost}});
    slave.pass(5s);
    EXPECT_EQ(listed(slave.engine.alarms()), Texts());
    slave.pass(1s);
    EXPECT_THAT(listed(slave.engine.alarms()), ElementsAre("active"));
}

TEST(Alarms, ALostDeviceIsSavedWithEitherKindOfRecording) {
    const Scratch folder;
    for (const char* name : {"plant.csv", "plant.sqlite"}) {
        ScriptedDevice device;
        Configuration config = masterOf(device.url(), "timeout=100 continue-polling=true",
                                        {"holding 0 name=U", "computed 0 float64 name=P formula={U} / 8"});
        config.alarms = {{.name = "=Gone, \"again\"", .cause = AlarmCause::Lost}};
        const QString path = QString::fromStdString(folder.path(name));
        const auto recorder = must(Recorder::start(path, config, RecordWhen::EveryPass));
        Rig rig(config);
        rig.engine.setSampleSink(recorder->sink());
        rig.engine.setAlarmSink(recorder->alarmSink());
        for (const ScriptedDevice::Script& script : std::initializer_list<ScriptedDevice::Script>{
                 ScriptedDevice::behave, [](const Exchange&) {}, ScriptedDevice::behave,
                 [](const Exchange& exchange) { refuse(exchange, 2); },
                 [](const Exchange& exchange) { refuse(exchange, 11); }}) {
            device.script = script;
            rig.pollOnce();
        }
        recorder->finish();
        const RecordedValues recorded = must(readRecording(path));
        EXPECT_THAT(listed(recorded.alarms), ElementsAre("cleared", "active")) << name;
        EXPECT_EQ(recorded.alarms.at(0).name, config.alarms[0].name);
        EXPECT_EQ(recorded.series.at(1).name, "P");
        EXPECT_EQ(recorded.series.at(1).location.table, Table::Computed);
        EXPECT_THAT(recorded.series.at(1).values, ElementsAre("125", "", "125", "", ""));
    }
}

class AlarmEvidence : public testing::Test {
protected:
    void keepIn(Engine& engine) const {
        engine.setEvidenceSink(evidenceFilesIn(QString::fromStdString(folder.path("")),
                                               [](const Problem& problem) { ADD_FAILURE() << problem.text(); }));
    }
    QString kept(const std::string& name) const { return QString::fromStdString(folder.path("alarms/" + name)); }

    Scratch folder;
};

TEST_F(AlarmEvidence, HasTheMinuteBeforeAndTheMinuteAfter) {
    ClockedSlave slave({"holding 0 name=Clock motion=count-up"}, "",
                       {{.formula = "{Clock} == 100", .keepsEvidence = true}});
    keepIn(slave.engine);
    slave.pass(300s);
    slave.engine.setEvidenceSink({});
    const RecordedValues values = must(readRecording(kept(slave.engine.alarms().at(0).evidence + ".csv")));
    EXPECT_NEAR(std::stoi(values.series.at(0).values.front()), 40, 1);
    EXPECT_NEAR(std::stoi(values.series.at(0).values.back()), 160, 1);
    EXPECT_THAT(listed(values.alarms), ElementsAre("cleared 100"));
}

TEST_F(AlarmEvidence, GoesOnInNewFilesAfterARename) {
    ClockedSlave slave({"holding 0 name=Clock motion=count-up", "holding 1 name=Old value=7"}, "",
                       {{.formula = "{Clock} == 10", .keepsEvidence = true}});
    keepIn(slave.engine);
    slave.pass(20s);
    Configuration renamed = slave.engine.configuration();
    renamed.devices[0].model.registers[1].name = "New";
    slave.engine.configure(std::make_shared<Configuration>(renamed));
    slave.pass(100s);
    slave.engine.setEvidenceSink({});
    const QFileInfoList files = QDir(kept("")).entryInfoList({QStringLiteral("*Z.csv")}, QDir::Files, QDir::Name);
    ASSERT_EQ(files.size(), 2);
    const RecordedValues later = must(readRecording(files.back().filePath()));
    EXPECT_EQ(later.series.at(1).name, "New");
    EXPECT_THAT(later.series.at(1).values, testing::AllOf(testing::SizeIs(testing::Gt(45)), testing::Each("7")));
}

TEST_F(AlarmEvidence, StaysWithinItsFolderAndSparesOtherFiles) {
    QDir().mkpath(kept(""));
    folder.write("alarms/alarm-notes.csv", std::string(2'000'000, 'x'));
    ClockedSlave slave({"holding 0 name=Clock motion=count-up", "input 0 quantity=200 value=12345"},
                       "alarm-folder-size=1", {{.formula = "{Clock} % 200 == 0", .keepsEvidence = true}});
    keepIn(slave.engine);
    slave.pass(8100s);
    slave.engine.setEvidenceSink({});
    qint64 size = 0;
    for (const QFileInfo& file : QDir(kept("")).entryInfoList(QDir::Files))
        size += file.size();
    EXPECT_THAT(size, testing::AllOf(testing::Gt(2'000'000), testing::Le(3'000'000)));
    EXPECT_FALSE(QFile::exists(kept(slave.engine.alarms().at(1).evidence + ".csv")));
    EXPECT_TRUE(QFile::exists(kept(slave.engine.alarms().back().evidence + ".csv")));
    EXPECT_EQ(keyOf(slave.engine.takeChanges().problems.at(0).latest), "evidence-cut");
}

} // namespace
} // namespace coilbox::test
