#include "config/endpoint_url.h"
#include "config/formula.h"
#include "config/tag_address.h"
#include "engine/api/discovery.h"
#include "engine/api/log_text.h"
#include "engine/slave/simulated_device.h"
#include "files/capture/reader.h"
#include "files/library/device_library.h"
#include "files/library/sunspec_models.h"
#include "files/maps/adding.h"
#include "files/recording/alarm_list.h"
#include "files/recording/reader.h"
#include "files/register_csv.h"
#include "files/sheets/workbook.h"
#include "files/sheets/zip_archive.h"
#include "files/snapshot.h"
#include "files/test_script.h"
#include "files/text_file.h"
#include "files/xml.h"
#include "fuzz/targets.h"
#include "registers/presentation.h"
#include "registers/values/codec.h"
#include "transport/certificates.h"

#include <QTemporaryFile>
#include <list>

namespace coilbox::fuzz {
namespace {

QByteArray arrayOf(ByteView input) {
    return {reinterpret_cast<const char*>(input.data()), static_cast<qsizetype>(input.size())};
}

std::string decoded(ByteView input) {
    return decodeText(arrayOf(input)).value_or("");
}

class InputFile : public QTemporaryFile {
public:
    explicit InputFile(ByteView input) {
        require(open() && write(arrayOf(input)) >= 0 && flush(), "the input can be stored");
    }
};

void captures(ByteView input) {
    const auto reader = TrafficReader::open(InputFile(input).fileName());
    if (!reader)
        return;
    while ((*reader)->readSome())
        continue;
    (*reader)->finish();
    for (const LogEntry& entry : (*reader)->journal.take().log)
        require(!traceLines(entry).empty(), "every entry has a trace");
    (*reader)->study.statistics.report({});
}

void importEverySheet(const QByteArray& bytes) {
    for (const MapSheet& sheet : readMapFile(bytes).value_or(MapFile()).sheets) {
        const Import import = interpretMap(sheet, {});
        Configuration config;
        if (!addImported(devicesIn(std::array{&import}), config, 0, {true, true}) || !config.check())
            continue;
        const Result<Configuration> saved = readConfiguration(writeConfiguration(config));
        require(saved.has_value(), "what was imported can be saved and opened: " + (saved ? "" : saved.error().text()));
    }
}

void csv(ByteView input) {
    const std::string text = decoded(input);
    if (const Result<Snapshot> snapshot = readSnapshot(text))
        require(compareSnapshots(*snapshot, *snapshot).size() == snapshot->size(), "a snapshot pairs with itself");
    if (text.starts_with("time") || text.starts_with("\"time"))
        readRecording(InputFile(input).fileName());
    importEverySheet(arrayOf(input));
}

void maps(ByteView input) {
    importEverySheet(arrayOf(input));
}

// Random changes would not get past a zip file's checksums, so the parts of one are given apart, behind their names.
void workbooks(ByteView input) {
    const QByteArray bytes = arrayOf(input);
    if (looksLikeWorkbook(bytes))
        return importEverySheet(bytes);
    std::vector<ZipPart> parts;
    std::list<std::string> names;
    for (const QByteArray& part : bytes.split('\f')) {
        const qsizetype nameEnd = part.indexOf('\n');
        parts.push_back(
            {names.emplace_back(part.left(nameEnd).toStdString()).c_str(), part.mid(nameEnd + 1).toStdString()});
    }
    if (const Result<std::string> packed = packZip(parts))
        importEverySheet(QByteArray::fromStdString(*packed));
}

void xml(ByteView input) {
    const Result<Configuration> config = readConfiguration(decoded(input));
    if (!config)
        return;
    const std::string written = writeConfiguration(*config);
    const Result<Configuration> again = readConfiguration(written);
    require(again.has_value(), "what was saved opens: " + (again ? "" : again.error().text()));
    require(writeConfiguration(*again) == written, "saving loses nothing");
    Statistics statistics;
    Journal journal(statistics, [] {});
    for (const Device& device : config->devices) {
        if (!device.model.isBlank())
            SimulatedDevice(std::make_shared<DeviceMap>(std::make_shared<Device>(device)), journal).sample();
    }
}

void tags(ByteView input) {
    const std::string text = decoded(input);
    if (const Result<Tag> tag = parseTag(text, {}))
        require(tag->quantity > 0 && parseType(typeName(tag->first.format)), "a tag has a type and a quantity");
    if (const Result<Interface> link = parseEndpoint(text))
        require(!link->description().empty(), "an endpoint has a description");
    if (const Result<RegisterRef> ref = RegisterRef::parse(text))
        require(RegisterRef::parse(ref->text()) == *ref, "a register's name reads back");
}

// A type, bit names, typed text and bytes.
void values(ByteView input) {
    const auto takeText = [&input] { return decoded(takePiece(input)); };
    const TypeInfo& type = valueTypes()[takeByte(input) % valueTypes().size()];
    const std::string detail = takeText();
    const Result<ValueFormat> format = parseType(std::string(type.name) + (detail.empty() ? "" : ":" + detail));
    if (!format)
        return;
    require(parseType(typeName(*format)) == format, "a type's name reads back");
    Register reg{.format = *format, .bitNames = takeText()};
    if (!checkBitNames(reg.format, reg.bitNames))
        reg.bitNames.clear();
    Bytes wire(wireSize(reg.format, {}));
    if (const Result<Value> typed = parseShown(reg, takeText())) {
        encodeValue(reg.format, {}, *typed, wire);
        require(sameValue(decodeValue(reg.format, {}, wire).value(), *typed), "what is typed is what is written");
    }
    std::ranges::copy(input.first(std::min(input.size(), wire.size())), wire.begin());
    if (const Result<Value> read = decodeValue(reg.format, {}, wire); read && valueName(reg, *read))
        require(parseShown(reg, shownText(reg, *read)) == read, "the names of bits read back");
    require(roleIn(input).size() <= 4 * input.size(), "a certificate's role is made of its bytes");
}

void scripts(ByteView input) {
    for (const ScriptStep& step : parseTestScript(decoded(input)).value_or(std::vector<ScriptStep>()))
        require(pduSize(step.request, Direction::Request) == step.request.size(), "a step is one whole request");
}

void hosts(ByteView input) {
    const auto list = parseHosts(decoded(input));
    require(!list || list->size() <= mostScannedHosts, "a list of hosts keeps its limit");
}

void formulas(ByteView input) {
    const std::string text = decoded(input);
    Result<Formula> formula = Formula::compile(text);
    if (!formula)
        return require(characterOf(formula.error()).value_or(0) <= text.size() + 1,
                       "a mistake lies within its formula");
    const std::vector<Formula::Input> inputs(registerNamesIn(text).size(), {3});
    const auto result = formula->evaluate(inputs, {});
    require(result ? std::isfinite(result->value_or(0)) : !characterOf(result.error()),
            "a formula that was taken can be worked out");
}

void alarmLists(ByteView input) {
    const std::vector<AlarmEvent> events = alarmsInCsv(decoded(input));
    require(std::ranges::none_of(events, [](const AlarmEvent& event) { return event.came == Timestamp(); }),
            "an alarm has its time");
}

void profiles(ByteView input) {
    const Result<DeviceProfile> profile = parseProfile("key", decoded(input));
    for (const ProfileCheck& check : profile ? profile->checks : std::vector<ProfileCheck>())
        require(check.index < simulatedDevice(*profile).model.registers.size(), "a check has its register");
}

void sunSpecModels(ByteView input) {
    const std::string text = decoded(input);
    const Result<SunSpecModels> models = text.starts_with('{') ? parseSunSpecJson(text) : parseSunSpecTable(text);
    for (const auto& [id, model] : models.value_or(SunSpecModels())) {
        ChainLink link{id, 40'002, 300};
        for (const auto& [name, offset] : countPointsOf(model))
            link.counts[name] = 60'000;
        for (const PlacedPoint& placed : placePoints(model, link))
            require(placed.reg.location.address - link.start < 2 + link.length, "a point lies within its model");
    }
}

} // namespace

Targets fileTargets() {
    return {{"captures", captures},    {"csv", csv},           {"xml", xml},           {"tags", tags},
            {"scripts", scripts},      {"values", values},     {"maps", maps},         {"workbooks", workbooks},
            {"hosts", hosts},          {"formulas", formulas}, {"alarms", alarmLists}, {"profiles", profiles},
            {"sunspec", sunSpecModels}};
}

} // namespace coilbox::fuzz
