#include "files/snapshot.h"

#include "config/setting.h"
#include "engine/api/log_text.h"
#include "files/csv.h"
#include "files/text_file.h"
#include "registers/presentation.h"
#include "registers/values/text.h"

namespace coilbox {
namespace {

enum Column : std::size_t {
    TableColumn,
    FileColumn,
    Address,
    Name,
    Shown,
    Unit,
    QualityColumn,
    Time,
    Type,
    Order,
    Raw,
    Exponent,
    // Version 2. A reader of version 1 ignores them.
    DeviceName,
    DeviceId,
    DeviceAddress,
    Encoding,
    Words
};
constexpr std::array<std::string_view, 17> headers{"Table",         "File",       "Address",           "Name",
                                                   "Shown Value",   "Unit",       "Quality",           "Time",
                                                   "Type",          "Byte Order", "Register Value",    "Exponent",
                                                   "Device",        "Slave ID",   "Interface Address", "Encoding",
                                                   "Word Addresses"};
constexpr std::array<std::pair<Column, std::string_view>, 7> definingColumns{{{TableColumn, "table"},
                                                                              {FileColumn, "file"},
                                                                              {Address, "address"},
                                                                              {Type, "type"},
                                                                              {Order, "order"},
                                                                              {Encoding, "encoding"},
                                                                              {Words, "words"}}};

Result<SnapshotEntry> readEntry(const std::function<std::string(Column)>& cell, char separator) {
    Register reg;
    for (const auto& [column, setting] : definingColumns)
        COILBOX_TRY(findSetting(registerSettings(), setting)->set(reg, cell(column)));
    dropIdleOrder(reg.format);
    const auto plain = [&](Column column) { return printable(asBytes(cell(column))); };
    SnapshotEntry entry{reg.location, reg.format,           plain(Name), plain(Unit), {}, 0,
                        plain(Shown), plain(QualityColumn), plain(Time)};
    if (!cell(DeviceName).empty() || !cell(DeviceId).empty() || !cell(DeviceAddress).empty()) {
        const auto slaveId = parseUnsigned(cell(DeviceId));
        if (!slaveId || *slaveId > std::numeric_limits<SlaveId>::max())
            return fail(ProblemId::BadValue, cell(DeviceId), "Slave ID", say("a whole number from 0 to 255"));
        entry.device = SnapshotDevice{plain(DeviceName), static_cast<SlaveId>(*slaveId), plain(DeviceAddress)};
    }
    if (entry.quality != "good" && entry.quality != "written" && entry.quality != "not-finite")
        return entry;
    std::string raw = cell(Raw);
    if (separator == ';' && reg.format.kind() == ValueKind::Float)
        std::ranges::replace(raw, ',', '.');
    const Result<Value> value = parseRaw(reg.format, raw);
    const Result<Value> exponent = parseRaw({ValueType::Int8}, cell(Exponent));
    COILBOX_TRY(value);
    COILBOX_TRY(exponent);
    entry.value = *value;
    entry.exponent = static_cast<std::int8_t>(std::get<std::int64_t>(*exponent));
    return entry;
}

// 500 with the factor -1 is 50 with the factor 0.
bool isSameQuantity(const SnapshotEntry& one, const SnapshotEntry& other) {
    if (one.exponent == other.exponent)
        return sameValue(one.value, other.value);
    const auto numberIn = [](const SnapshotEntry& entry) {
        return scaledNumber({.format = entry.format}, *entry.value, entry.exponent);
    };
    return numberIn(one) && numberIn(one) == numberIn(other);
}

} // namespace

SnapshotDevice snapshotDeviceOf(const Configuration& config, const Device& device) {
    const DeviceTarget target = config.targetOf(device);
    const bool dials = target.type == LinkType::Serial && !target.dialNumber.empty();
    const std::string address = target.address + (dials ? " dialling " + target.dialNumber : "") +
                                (target.registration.empty() ? "" : " " + printable(target.registration));
    return {device.name, device.slaveId, target.mode == Mode::Slave ? "simulated" : address};
}

Snapshot takeSnapshot(const Configuration& config, const Device& device,
                      const std::function<Reading(RegisterId)>& readingOf) {
    Snapshot snapshot;
    const SnapshotDevice source = snapshotDeviceOf(config, device);
    snapshot.reserve(device.model.registers.size());
    for (const Register& reg : device.model.registers) {
        if (reg.isComputed())
            break;
        const Reading reading = readingOf(reg.id);
        SnapshotEntry& entry = snapshot.emplace_back(SnapshotEntry{reg.location, reg.format, reg.name, reg.unit});
        entry.device = source;
        entry.quality = reading.qualityName();
        if (!reading.isCurrent())
            continue;
        entry.time = isoText(reading.time);
        entry.shown = shownText(reg, *reading.value, reading.exponent);
        // Text with control characters is shown with escapes, which must not be written back as if they were the text.
        if (const auto* text = std::get_if<std::string>(&*reading.value); text && *text != entry.shown) {
            entry.quality = "unprintable";
            continue;
        }
        entry.value = reading.value;
        entry.exponent = reading.exponent;
    }
    return snapshot;
}

std::string writeSnapshot(const Snapshot& snapshot) {
    std::string csv = joined(headers, ",") + "\r\n";
    for (const SnapshotEntry& entry : snapshot) {
        std::array<std::string, headers.size()> cells{{{},
                                                       {},
                                                       {},
                                                       entry.name,
                                                       entry.shown,
                                                       entry.unit,
                                                       entry.quality,
                                                       entry.time,
                                                       {},
                                                       {},
                                                       entry.value ? rawText(*entry.value) : "",
                                                       std::to_string(entry.exponent)}};
        if (entry.device) {
            cells[DeviceName] = entry.device->name;
            cells[DeviceId] = std::to_string(entry.device->slaveId);
            cells[DeviceAddress] = entry.device->address;
        }
        for (const auto& [column, setting] : definingColumns)
            cells[column] =
                findSetting(registerSettings(), setting)->get({.location = entry.location, .format = entry.format});
        if (!entry.format.encoding)
            cells[Encoding].clear();
        for (const std::string& cell : cells)
            csv += csvField(Decimal::parse(cell) ? cell : guardText(cell)) + (&cell == &cells.back() ? "\r\n" : ",");
    }
    return csv;
}

Result<Snapshot> readSnapshot(std::string_view text) {
    const Result<CsvTable> table = parseCsv(text);
    COILBOX_TRY(table);
    const auto header = std::ranges::find_if(table->rows, [](const CsvRow& row) {
        return std::ranges::any_of(row.cells,
                                   [](const std::string& cell) { return lowered(cell) == "register value"; });
    });
    const std::vector<std::string_view> found =
        header == table->rows.end() ? std::vector<std::string_view>()
                                    : std::vector<std::string_view>(header->cells.begin(), header->cells.end());
    std::array<std::optional<std::size_t>, headers.size()> columns;
    for (std::size_t i = 0; i < headers.size(); ++i) {
        columns[i] = indexOfName(found, headers[i]);
        if (!columns[i] && i < DeviceName)
            return fail(ProblemId::BadCsv, say("This is not a snapshot: it has no column %1",
                                               headers[header == table->rows.end() ? Raw : i]));
    }
    Snapshot snapshot;
    for (auto row = header + 1; row != table->rows.end(); ++row) {
        Result<SnapshotEntry> entry =
            readEntry([&](Column column) { return unguardText(row->cell(columns[column])); }, table->separator);
        if (!entry)
            return fail(entry.error().at(lineName(row->line)));
        snapshot.push_back(std::move(*entry));
    }
    return snapshot;
}

Result<Snapshot> loadSnapshot(const QString& path) {
    return inFile(path, readTextFile(path).and_then(readSnapshot));
}

std::vector<SnapshotPair> compareSnapshots(const Snapshot& first, const Snapshot& second) {
    const auto keyOf = [](const SnapshotEntry& entry) {
        return std::tuple(entry.location, entry.format.type, entry.format.mask, entry.format.length, entry.format.order,
                          entry.format.timeFields, entry.format.words, entry.format.encoding);
    };
    std::multimap<decltype(keyOf(SnapshotEntry())), SnapshotPair> pairs;
    for (std::size_t i = 0; i < first.size(); ++i)
        pairs.emplace(keyOf(first[i]), SnapshotPair{i});
    for (std::size_t i = 0; i < second.size(); ++i) {
        const auto [begin, end] = pairs.equal_range(keyOf(second[i]));
        const auto partner = std::find_if(begin, end, [](const auto& pair) { return !pair.second.second; });
        if (partner == end) {
            pairs.emplace(keyOf(second[i]), SnapshotPair{std::nullopt, i});
            continue;
        }
        SnapshotPair& pair = partner->second;
        pair.second = i;
        if (const SnapshotEntry& one = first[*pair.first]; one.value && second[i].value)
            pair.verdict =
                isSameQuantity(one, second[i]) ? SnapshotPair::Verdict::Same : SnapshotPair::Verdict::Different;
    }
    std::vector<SnapshotPair> ordered;
    ordered.reserve(pairs.size());
    for (const auto& [key, pair] : pairs)
        ordered.push_back(pair);
    return ordered;
}

} // namespace coilbox
