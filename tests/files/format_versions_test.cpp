#include "files/recording/reader.h"
#include "files/register_csv.h"
#include "files/snapshot.h"
#include "files/text_file.h"
#include "files/xml.h"
#include "support/process.h"

namespace coilbox::test {
namespace {

const Texts boilerRegisters{"coil 0 name=Flame read-only=true", "holding 0 name=Setpoint",
                            "holding 1 name=Hours read-only=true motion=count-up",
                            "holding 2 name=Limit writable=false"};

TEST(FormatVersions, TheSecondXmlSampleMeansWhatItSaysAndSurvivesSaving) {
    const Configuration config = must(readConfiguration(contentOf(sourcePath("tests/formats/2/read-only.xml"))));
    EXPECT_EQ(config.devices.at(0).model.registers, registersOf(boilerRegisters));
    EXPECT_TRUE(must(readConfiguration(writeConfiguration(config))) == config);
}

TEST(FormatVersions, XmlHasTheHigherVersionOnlyWhileItUsesANewerSetting) {
    Configuration config = must(readConfiguration(
        R"(<coilbox version="1"><device><registers><register table="holding" address="0" read-only="true"/>
           </registers></device></coilbox>)"));
    EXPECT_THAT(writeConfiguration(config), HasSubstr(R"(<coilbox version="2">)"));
    config.devices[0].model.registers.at(0).readOnly = false;
    EXPECT_THAT(writeConfiguration(config), HasSubstr(R"(<coilbox version="1">)"));
    for (const std::string version : {"", "0", "1.5", "two"})
        EXPECT_EQ(keyOf(readConfiguration("<coilbox version='" + version + "'/>")), "bad-xml") << version;
}

TEST(FormatVersions, PollAndServeTakeReadOnlyFromSetNoMoreThanOtherRegisterSettings) {
    for (const std::string command : {"poll --connect tcp://127.0.0.1:0", "serve --listen tcp://127.0.0.1:0"}) {
        for (const char* setting : {" --set read-only=true", " --set scale=10"})
            EXPECT_THAT(cli(command + setting).errors, HasSubstr("[unknown-setting]")) << command << setting;
    }
}

// As --registers reads it.
std::vector<Register> registersIn(const std::string& csv) {
    return must(wholeMap(csv));
}

TEST(ReadOnlyImport, AVendorsAccessProtectsWhatCouldBeWritten) {
    EXPECT_EQ(registersIn("Table,Address,Access\ncoil,0,RO\ninput,0,R\nholding,0,read only\nholding,1,R/W\n"),
              registersOf({"coil 0 writable=off read-only=on", "input 0 writable=off",
                           "holding 0 writable=off read-only=on", "holding 1"}));
    EXPECT_TRUE(registersIn("File,Address,Access\n3,7,R\n").at(0).readOnly);
    for (const char* map :
         {"Address,Read only\n1,yes\n2,no\n", "Register,ReadOnly\n1,x\n2,\n", "Register,Writable\n1,no\n2,yes\n"})
        EXPECT_EQ(registersIn(map), registersOf({"holding 1 writable=off read-only=on", "holding 2"})) << map;
}

TEST(ReadOnlyImport, OurWritableAndModsaksWriteMeanWhatTheyDid) {
    for (const char* map : {"Address,Writable\n1,false\n", "Address,Write\n1,false\n", "Address,RW\n1,false\n"})
        EXPECT_EQ(registersIn(map), registersOf({"holding 1 writable=off"})) << map;
}

TEST(ReadOnlyImport, AMisspeltFlagIsNotTakenForNo) {
    EXPECT_THAT(causeOf(wholeMap("Address,Writable,Read Only\n1,true,true\n2,true,ture\n")),
                HasSubstr("line 3: \"ture\""));
}

TEST(FormatVersions, TheSecondCsvSampleMeansWhatItSaysAndSurvivesExporting) {
    const DeviceModel model = deviceOf("", boilerRegisters).model;
    EXPECT_EQ(registersIn(contentOf(sourcePath("tests/formats/2/registers.csv"))), model.registers);
    EXPECT_EQ(registersIn(writeRegisterCsv(model, RegisterKind::Ordinary)), model.registers);
}

TEST(FormatVersions, CsvHasTheNewColumnAndItsMarkOnlyWhereTheyAreNeeded) {
    const DeviceModel model = deviceOf("", {"holding 0", "file 7 file=3 read-only=true"}).model;
    EXPECT_THAT(writeRegisterCsv(model, RegisterKind::Ordinary), Not(testing::ContainsRegex("Read Only|newer")));
    const std::string files = writeRegisterCsv(model, RegisterKind::File);
    EXPECT_THAT(files, HasSubstr(R"("read-only-needs-a-newer-coilbox","true")"));
    EXPECT_EQ(registersIn(files), std::vector{model.registers.at(1)});
}

TEST(FormatVersions, ACsvRowThatNeedsALaterReleaseIsRefusedByName) {
    EXPECT_THAT(causeOf(wholeMap("Address,Simulation\n1,novelty-needs-a-newer-coilbox\n")),
                HasSubstr("novelty-needs-a-newer-coilbox"));
}

TEST(FormatVersions, TheSecondRecordingSamplesHaveAComputedValueAndAnAlarm) {
    for (const char* name : {"tests/formats/2/recording.csv", "tests/formats/2/recording.sqlite"}) {
        const RecordedValues recorded = must(readRecording(QString::fromStdString(sourcePath(name))));
        EXPECT_THAT(recorded.series.at(0).values, ElementsAre("97", "40")) << name;
        EXPECT_EQ(recorded.series.at(1).location.table, Table::Computed);
        EXPECT_THAT(recorded.series.at(1).values, ElementsAre("242.5", "100"));
        ASSERT_EQ(recorded.alarms.size(), 1U);
        EXPECT_EQ(recorded.alarms[0].state, AlarmEvent::State::Cleared);
        EXPECT_EQ(recorded.alarms[0].extreme, 97);
    }
}

TEST(FormatVersions, TheSecondSnapshotSampleNamesItsDeviceAndTheFirstNone) {
    const Snapshot snapshot = must(loadSnapshot(QString::fromStdString(sourcePath("tests/formats/2/snapshot.csv"))));
    const Configuration config = masterOf("tcp://plc", "name==Boiler id=3");
    ASSERT_EQ(snapshot.size(), 2U);
    EXPECT_EQ(snapshot[0].value, Value(std::uint64_t{65}));
    for (const SnapshotEntry& entry : snapshot)
        EXPECT_EQ(entry.device, snapshotDeviceOf(config, config.devices[0]));
    EXPECT_EQ(must(readSnapshot(writeSnapshot(snapshot))), snapshot);
    EXPECT_FALSE(must(loadSnapshot(QString::fromStdString(sourcePath("tests/formats/1/snapshot.csv")))).at(0).device);
}

const Texts meterRegisters{
    "holding 0 text:4 encoding=gbk value=电压 interval=once description==As printed, on its label",
    "holding 2 bit-names=0=Overheat; 3=Door open group=Status", "holding 3 timestamp:YMDhms value=2025-03-12T09:05:07",
    "holding 78 uint32 words=80,78 name=Energy scale=1000 decimals=1 interval=60000"};

TEST(FormatVersions, TheFieldSampleMeansWhatItSaysAndSurvivesSavingAndExporting) {
    const Configuration config = must(readConfiguration(contentOf(sourcePath("tests/formats/2/field.xml"))));
    const Device& meter = config.devices.at(0);
    EXPECT_EQ(meter.model.registers, registersOf(meterRegisters));
    EXPECT_EQ(meter.own, (OwnSettings{3000ms, 2, 50ms, false, true}));
    EXPECT_EQ(config.toSlaves.at(0).description(), "TLS plc:802");
    EXPECT_EQ(toHex(config.toSlaves.at(1).endpoint.registration), "50 75 6d 70 20 37 0d");
    EXPECT_THAT(config.toMasters.at(0).endpoint.tls.writeRoles, ElementsAre("Operator", "Engineer"));
    EXPECT_THAT(config.toMasters.at(0).passedIds, ElementsAre(1, 2, 3));
    EXPECT_TRUE(must(readConfiguration(writeConfiguration(config))) == config);
    EXPECT_EQ(registersIn(writeRegisterCsv(meter.model, RegisterKind::Ordinary)), meter.model.registers);
    const Snapshot snapshot = takeSnapshot(config, meter, [&](RegisterId id) {
        return Reading{std::ranges::find(meter.model.registers, id, &Register::id)->value.value_or(std::uint64_t{9}),
                       {},
                       nullptr,
                       Quality::Good};
    });
    EXPECT_EQ(must(readSnapshot(writeSnapshot(snapshot))), snapshot);
}

TEST(FormatVersions, ANewTypeNeedsTheHigherVersion) {
    for (const auto& [type, version] :
         {std::pair("float16", "2"), {"timestamp:YMDhms", "2"}, {"timestamp:smhDMY", "1"}})
        EXPECT_THAT(writeConfiguration(masterOf("tcp://plc", "", {std::string("holding 0 ") + type})),
                    HasSubstr("<coilbox version=\"" + std::string(version)));
}

TEST(FormatVersions, AnOldTextWithAnOrderThatWasIgnoredStillOpens) {
    const Scratch folder;
    const ConfigurationFile file = must(openConfiguration(QString::fromStdString(folder.write(
        "old.xml",
        R"(<coilbox version="1"><device><registers><register table="holding" address="0" type="text:4" order="CDAB"/></registers></device></coilbox>)"))));
    EXPECT_EQ(file.configuration.devices[0].model.registers, registersOf({"holding 0 text:4"}));
    EXPECT_EQ(keyOf(file.warnings.at(0)), "order-dropped");
    EXPECT_EQ(registersIn("Table,Address,Type,Byte Order\nholding,0,text:4,CDAB\n"), registersOf({"holding 0 text:4"}));
}

TEST(FormatVersions, AHandWrittenCsvTakesTheNewSettingsButAVendorsHeadersKeepTheirMeaning) {
    EXPECT_EQ(
        registersIn("Table,Address,Name,Type,Scale,Decimals,Words,Interval,Description\nholding,78,E,uint32,10,2,\"80,"
                    "78\",once,Import\n"),
        registersOf({"holding 78 uint32 name=E scale=10 decimals=2 words=80,78 interval=once description=Import"}));
    EXPECT_EQ(registersIn("Table,Address,Type,Decimals,Words,Interval\nholding,78,uint32,2,2,slow\n"),
              registersOf({"holding 78 uint32 scale=100"}));
}

} // namespace

} // namespace coilbox::test
