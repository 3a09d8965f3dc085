#include "config/display.h"
#include "files/xml.h"
#include "support/basics.h"

#include <filesystem>

#include <QStringEncoder>

namespace coilbox::test {
namespace {

std::string wrapped(const std::string& content) {
    return "<coilbox version=\"1\">\n" + content + "\n</coilbox>\n";
}

Configuration everything() {
    return must(loadConfiguration(QString::fromStdString(sourcePath("tests/formats/1/everything.xml"))));
}

// The names of the settings that all these owners have at their defaults.
template <typename Owner>
Texts unused(const Settings<Owner>& settings, const std::vector<Owner>& owners) {
    Texts names;
    for (const Setting<Owner>& setting : settings) {
        if (std::ranges::all_of(owners, [&](const Owner& owner) { return setting.get(owner) == setting.get(Owner()); }))
            names.emplace_back(setting.name);
    }
    return names;
}

TEST(Xml, TheFrozenSamplesUseEverySettingTypeAndCommand) {
    Configuration config = everything();
    const auto append = [](auto& items, const auto& more) { items.insert(items.end(), more.begin(), more.end()); };
    std::vector<Logging> loggings{config.logging};
    for (const std::string name : {"read-only.xml", "field.xml", "formulas.xml"}) {
        const Configuration second =
            must(loadConfiguration(QString::fromStdString(sourcePath("tests/formats/2/" + name))));
        append(config.toSlaves, second.toSlaves);
        append(config.toSlaves, second.toMasters);
        append(config.devices, second.devices);
        append(config.commands, second.commands);
        append(config.alarms, second.alarms);
        loggings.push_back(second.logging);
    }
    std::vector<Register> registers;
    for (const Device& device : config.devices)
        append(registers, device.model.registers);
    EXPECT_EQ(unused(generalSettings(), {config.general}), Texts());
    EXPECT_EQ(unused(loggingSettings(), loggings), Texts());
    EXPECT_EQ(unused(interfaceSettings(), config.toSlaves), Texts());
    for (const auto* settings : {&deviceSettings(), &mappingSettings(), &layoutSettings(), &pollingSettings()})
        EXPECT_EQ(unused(*settings, config.devices), Texts());
    EXPECT_EQ(unused(registerSettings(), registers), Texts());
    EXPECT_EQ(unused(faultSettings(), config.faults), Texts());
    EXPECT_EQ(unused(alarmSettings(), config.alarms), Texts());
    EXPECT_EQ(unused(commandSettings(), config.commands), Texts());
    EXPECT_EQ(unused(displaySettings(), {*config.display}), Texts());
    EXPECT_EQ(unused(quickViewSettings(), config.display->quickViews), Texts());
    EXPECT_EQ(unused(traceSettings(), config.display->traces), Texts());
    EXPECT_EQ(unused(dashboardItemSettings(), config.display->dashboard), Texts());
    for (const TypeInfo& type : valueTypes())
        EXPECT_GT(std::ranges::count(registers, type.type, [](const Register& reg) { return reg.format.type; }), 0)
            << type.name;
    std::set<std::string> kinds;
    std::ranges::transform(config.commands, std::inserter(kinds, kinds.end()),
                           [](const Command& command) { return commandTypeName(command).text(); });
    EXPECT_EQ(kinds.size(), standardFunctions().size() + 2);
}

TEST(Xml, TheFrozenSampleMeansWhatItSays) {
    const Configuration config = everything();
    EXPECT_EQ(config.general.responseTimeout, 750ms);
    EXPECT_EQ(config.toSlaves.at(1).description(), "/dev/ttyUSB0 9600 7O2, ASCII packets");
    EXPECT_EQ(config.interfaceOf(config.devices.at(1)).name, "Line");
    EXPECT_EQ(findByName(config.devices[0].model.registers, "Counter")->value,
              Value(std::uint64_t{18446744073709551615U}));
    EXPECT_EQ(config.devices[0].model.identification.objects.at(0x80).value, "Größe <1> & \"2\"");
    EXPECT_THAT(findByName(config.commands, "Write files")->groups,
                ElementsAre(CommandGroup{4, 7, 1, "1 2"}, CommandGroup{5, 0, 1, "3"}));
}

TEST(Xml, EverythingSurvivesSavingAndReopeningInEachMode) {
    const Scratch folder;
    const QString path = QString::fromStdString(folder.path("saved.xml"));
    for (Configuration config : {everything(), Configuration()}) {
        for (const Mode mode : {Mode::Master, Mode::Slave, Mode::Monitor}) {
            config.general.mode = mode;
            must(saveConfiguration(path, config));
            const Configuration reopened = must(loadConfiguration(path));
            EXPECT_EQ(writeConfiguration(reopened), writeConfiguration(config));
            EXPECT_TRUE(reopened == config);
        }
    }
}

TEST(Xml, EachExampleLoadsInItsMode) {
    for (const auto& [name, mode] :
         std::map<std::string, Mode>{{"master", Mode::Master}, {"slave", Mode::Slave}, {"monitor", Mode::Monitor}})
        EXPECT_EQ(must(loadConfiguration(QString::fromStdString(sourcePath("examples/" + name + ".xml")))).general.mode,
                  mode);
}

TEST(Xml, ABrokenFileGivesItsLineAndCause) {
    const std::vector<std::array<std::string, 3>> cases{
        {"<general>\n<timeout>5</general>", "bad-xml", "line 3"},
        {"<general/>\n<general/>", "bad-xml", "line 3: There is a second <general>"},
        {"<device>\n<registers scale=\"10\"/></device>", "bad-xml", "line 3: <registers> has no attribute scale"},
        {"<device><identification>\n<object id=\"1\" nmae=\"A\" value=\"B\"/></identification></device>", "bad-xml",
         "line 3"},
        {"<general>\n<timeout>soon</timeout></general>", "bad-value", "line 3: \"soon\""},
        {"<general>\n<timout>5</timout></general>", "unknown-setting",
         "line 3: There is no setting \"timout\" here; the nearest are: timeout"},
        {"<device><registers>\n\n<register table=\"holding\" address=\"65535\" type=\"float32\"/></registers></device>",
         "outside-table", "line 4"},
        {"<device name=\"A\"/>\n<device name=\"A\"/>", "duplicate-name", "line 3"},
        {"\n<device name=\"A\" interface=\"Nowhere\"/>", "unknown-name", "line 3"},
        {"<device name=\"" + std::string(300, 'x') + "\"/>", "over-limit", "line 2"},
    };
    for (const auto& [content, key, cause] : cases) {
        EXPECT_EQ(keyOf(readConfiguration(wrapped(content))), key);
        EXPECT_THAT(causeOf(readConfiguration(wrapped(content))), HasSubstr(cause));
    }
    EXPECT_EQ(keyOf(readConfiguration("")), "bad-xml");
    EXPECT_THAT(causeOf(readConfiguration("<modsak/>")), HasSubstr("not a Coilbox configuration"));
    EXPECT_THAT(causeOf(readConfiguration("<!DOCTYPE a [<!ENTITY e \"x\">]>" + wrapped(""))), HasSubstr("not allowed"));
}

TEST(Xml, AFileAsEditorsSaveItReadsLikeACleanOne) {
    const Scratch folder;
    using enum QStringConverter::Encoding;
    for (const auto& [encoding, name] :
         {std::pair{Utf8, "UTF-8"}, {Utf16LE, "UTF-16"}, {Utf16BE, "UTF-8"}, {Latin1, "windows-1252"}}) {
        const QString text = QString("\r\n<?xml version=\"1.0\" encoding=\"%1\"?>\r\n<coilbox version=\"1\"><device "
                                     "name=\"Öl\"><id> 7 </id></device></coilbox>\r\n")
                                 .arg(name);
        const QByteArray bytes = QStringEncoder(encoding, QStringConverter::Flag::WriteBom).encode(text);
        EXPECT_TRUE(
            must(loadConfiguration(QString::fromStdString(folder.write("a.xml", bytes.toStdString())))).devices.at(0) ==
            deviceOf("name=Öl id=7"))
            << name;
    }
}

TEST(Xml, AFileThatIsTooLargeOrTooDeepIsRefusedAtItsStart) {
    const Scratch folder;
    std::filesystem::resize_file(folder.write("huge.xml", ""), std::uintmax_t{129} << 20);
    EXPECT_EQ(keyOf(loadConfiguration(QString::fromStdString(folder.path("huge.xml")))), "over-limit");
    std::string nested;
    while (nested.size() < 1'000'000)
        nested += "<device>\n";
    EXPECT_THAT(causeOf(readConfiguration(wrapped(nested))), testing::StartsWith("line 4:"));
}

TEST(Xml, ALaterVersionIsRefusedByName) {
    const Result<Configuration> read = readConfiguration("<coilbox version=\"3\"><novelty/></coilbox>");
    EXPECT_EQ(keyOf(read), "newer-format");
    EXPECT_THAT(causeOf(read), HasSubstr("version 3"));
}

TEST(Xml, MergingAddsAndReplacesButDeletesNothing) {
    Configuration base = masterOf("tcp://plc", "retries=3", {"holding 0 name=Kept", "holding 1 name=Old"});
    base.commands = {commandOf("name=A command=7"), commandOf("name=B command=7")};
    const Configuration merged =
        must(readConfiguration(wrapped(R"(<general timeout="5"/><command name="B" command="11"/>
        <device><registers><register table="holding" address="1" name="New"/><register table="coil" address="0" name="Added"/></registers></device>)"),
                               &base));
    using testing::Field;
    EXPECT_THAT(
        merged.devices.at(0).model.registers,
        ElementsAre(Field(&Register::name, "Added"), Field(&Register::name, "Kept"), Field(&Register::name, "New")));
    EXPECT_THAT(merged.commands, ElementsAre(base.commands[0], commandOf("name=B command=11")));
    EXPECT_EQ(merged.general.retries, 3);
    EXPECT_EQ(merged.general.responseTimeout, 5ms);
}

TEST(Xml, AFailedSaveNamesTheFile) {
    const Scratch folder;
    const Result<> saved = saveConfiguration(QString::fromStdString(folder.path("missing/a.xml")), {});
    EXPECT_EQ(keyOf(saved), "cannot-write");
    EXPECT_THAT(causeOf(saved), HasSubstr("missing/a.xml"));
}

TEST(Configuration, WhatIsInUseCannotBeDeleted) {
    Configuration config = everything();
    EXPECT_EQ(keyOf(config.removeInterface(Side::ToSlave, 1)), "in-use");
    EXPECT_EQ(keyOf(config.removeDevice(0)), "in-use");
    config.commands.clear();
    EXPECT_EQ(keyOf(config.removeDevice(1)), "in-use");
    config.display->quickViews.clear();
    EXPECT_EQ(keyOf(config.removeDevice(1)), "ok");
    EXPECT_EQ(keyOf(config.removeInterface(Side::ToSlave, 1)), "ok");
}

TEST(Configuration, ADisplayNeverComesToMeanAnotherRegister) {
    Configuration config;
    config.devices.push_back(deviceOf("name=Second", {"holding 0 float32", "holding 0", "holding 4"}));
    EXPECT_FALSE(config.registerAt(must(RegisterRef::parse("Second: holding 0"))));
    config.display->dashboard = {{.registers = {must(RegisterRef::parse("Second: holding 4"))}}};
    EXPECT_TRUE(config.registerAt(*config.display->dashboard[0].registers[0]));
    must(config.removeDevice(1));
    EXPECT_FALSE(config.display->dashboard[0].registers[0]);
}

} // namespace

} // namespace coilbox::test
