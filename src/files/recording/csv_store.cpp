#include "engine/api/log_text.h"
#include "files/csv.h"
#include "files/recording/row_tally.h"
#include "files/recording/store.h"
#include "files/text_file.h"

#include "files/recording/alarm_list.h"
#include "registers/values/text.h"

#include <QFile>
#include <QIODevice>
#include <QRegularExpression>

#include <set>
#include <unordered_map>

namespace coilbox {
namespace {

const std::vector<std::string> leadingColumns{"time", "device", "id", "quality"};
constexpr qint64 longestLine = qint64{64} << 20;
constexpr std::size_t longestRowStart = 500; // the time and the device

// Tells a column from all others: "Meter: Voltage (input 0, float32, V)".
std::string columnName(const Device& device, const Register& reg) {
    return device.name + ": " + (reg.name.empty() ? "" : reg.name + " ") + "(" + describe(reg.location) + ", " +
           typeName(reg.format) + (reg.unit.empty() ? "" : ", " + reg.unit) + ")";
}

std::string field(const std::string& text) {
    const std::string guarded = guardText(text);
    return guarded.find_first_of(",;\"\\#") == std::string::npos ? guarded : csvField(guarded);
}

// Not the parser for register maps, whose limit of columns is far below what a device can have.
std::vector<std::string> fieldsOf(std::string_view line, char separator = ',') {
    std::vector<std::string> fields(1);
    bool quoted = false;
    for (std::size_t i = 0; i < line.size(); ++i) {
        if (line[i] == '"' && !(quoted && line.substr(i + 1).starts_with('"')))
            quoted = !quoted;
        else if (line[i] == separator && !quoted)
            fields.emplace_back();
        else
            fields.back() += line[i += line[i] == '"' ? 1 : 0];
    }
    std::ranges::transform(fields, fields.begin(), unguardText);
    return fields;
}

// 0 if the row has too few.
qsizetype startOfField(const QByteArray& row, std::size_t field) {
    bool quoted = false;
    for (qsizetype i = 0; i < row.size(); ++i) {
        quoted ^= row[i] == '"';
        if (row[i] == ',' && !quoted && --field == 0)
            return i + 1;
    }
    return 0;
}

// A device's name may hold ": " too, so the longest of the `devices` that fits is taken.
std::optional<RecordedSeries> seriesNamed(const std::string& column, const std::set<std::string>& devices) {
    static const QRegularExpression parts(
        QStringLiteral(R"(^: (.*?) ?\((?|(coil|discrete|input|holding) (\d+)|(computed)()), ([^,]+?)(?:, (.*))?\)$)"));
    std::size_t end = std::min(column.find(": "), column.size());
    for (std::size_t colon = end; colon < std::min(column.size(), longestRowStart);
         colon = column.find(": ", colon + 1))
        end = devices.contains(column.substr(0, colon)) ? colon : end;
    const QRegularExpressionMatch match = parts.match(QString::fromStdString(column.substr(end)));
    const auto part = [&](int number) { return match.captured(number).toStdString(); };
    const Result<ValueFormat> format = parseType(part(4));
    if (!format)
        return std::nullopt;
    return RecordedSeries{column.substr(0, end),
                          part(1),
                          part(5),
                          {static_cast<Table>(*indexOfName(tableNames, part(2))), 0, match.captured(3).toUInt()},
                          *format};
}

// Stands for a zero byte, of which a power failure leaves whole blocks.
constexpr char lostByte = '\x01';

// Damage must spoil only its own rows, and not make the whole file look like no text or like another encoding.
Result<std::string> decodeRecording(QByteArray bytes) {
    if (!bytes.startsWith("time,"))
        return decodeText(bytes);
    bytes.replace('\0', lostByte);
    const QByteArray header = bytes.left(bytes.indexOf('\n'));
    const bool isSurelyUtf8 = header.isValidUtf8() && QString::fromUtf8(header).size() < header.size();
    return decodeText(isSurelyUtf8 ? QString::fromUtf8(bytes).toUtf8() : bytes);
}

Result<Timestamp> timeOfWholeRow(std::string_view line, std::span<const std::string> cells, std::size_t columns) {
    if (line.find(lostByte) != std::string_view::npos)
        return fail(ProblemId::BadCsv, say("The row holds bytes that are not text"));
    if (cells.size() < columns || !std::ranges::all_of(cells.subspan(columns), &std::string::empty))
        return fail(ProblemId::BadCsv, say("The row has %1 fields instead of %2", cells.size(), columns));
    const Timestamp time = recordedTime(QString::fromStdString(cells[0]));
    if (time == Timestamp())
        return fail(ProblemId::BadValue, cells[0], say("the time"), say("ISO 8601, from 1970 to 2200"));
    return time;
}

class CsvStore final : public RecordingStore {
public:
    Result<> open(const QString& path, const Configuration& config) {
        m_file.setFileName(path);
        m_isStream = isPipeOrDevice(path);
        const QIODevice::OpenMode mode =
            m_isStream ? QIODevice::OpenMode(QIODevice::WriteOnly) : QIODevice::ReadWrite | QIODevice::Append;
        if (!m_file.open(mode | QIODevice::Unbuffered))
            return fail(ProblemId::CannotWrite, m_file.errorString().toStdString());
        if (!m_isStream && m_file.size() > 0)
            COILBOX_TRY(readHeader().map([this](std::vector<std::string> header) { m_columns = std::move(header); }));
        const bool isNew = m_columns.empty();
        if (isNew)
            m_columns = leadingColumns;
        for (const Device& device : config.devices) {
            for (const Register& reg : device.model.registers) {
                if (isNew && isRecorded(reg))
                    m_columns.push_back(columnName(device, reg));
            }
        }
        for (std::size_t column = 0; column < m_columns.size(); ++column)
            m_byName[m_columns[column]].push_back(column);
        for (const Device& device : config.devices)
            placesOf(device);
        if (m_omission)
            return fail(*m_omission);
        return isNew ? Result<>() : finishLastRow();
    }

    Result<> write(std::span<const MarkedSample> samples) override {
        // Another program may have emptied the file, or be recording into it too.
        const qint64 before = m_isStream ? m_size : m_file.size();
        if (before > 0 && before != m_size && readHeader() != m_columns)
            return fail(ProblemId::CannotWrite, say("another program has put something else into it"));
        std::string text;
        for (std::size_t column = 0; before == 0 && column < m_columns.size(); ++column)
            text += field(m_columns[column]) + (column + 1 < m_columns.size() ? "," : "\r\n");
        for (const MarkedSample& marked : samples)
            addRow(text, marked.sample);
        const auto size = static_cast<qint64>(text.size());
        if ((m_isStream || m_file.seek(before)) && m_file.write(text.data(), size) == size) {
            m_size = before + size;
            return {};
        }
        const Phrase why =
            m_file.error() == QFile::NoError ? say("the disk is full") : m_file.errorString().toStdString();
        if (!m_isStream)
            m_file.resize(before); // half a row could end in half a number
        return fail(ProblemId::CannotWrite, why);
    }

    Result<> writeAlarms(std::span<const AlarmEvent> events) override {
        return m_isStream ? Result<>() : appendAlarms(alarmListBeside(m_file.fileName()), events);
    }

    std::optional<Problem> omission() const override { return m_omission; }

private:
    Result<std::vector<std::string>> readHeader() const {
        QFile reader(m_file.fileName());
        const Result<std::string> line = decodeText(reader.open(QIODevice::ReadOnly) && reader.peek(30).contains("time")
                                                        ? reader.readLine(longestLine)
                                                        : QByteArray());
        const std::string text = line.value_or("");
        std::vector<std::string> header = fieldsOf(std::string_view(text).substr(0, text.find('\n')));
        if (header.size() < leadingColumns.size() ||
            !std::equal(leadingColumns.begin(), leadingColumns.end(), header.begin()))
            return fail(ProblemId::NotARecording);
        return header;
    }

    // An editor may leave a row without its line end, and a kill a part of one, which may end in half a number.
    Result<> finishLastRow() {
        QByteArray last;
        qsizetype lineEnd = -1;
        for (qint64 size = 4096; lineEnd < 0 && last.size() < std::min(m_file.size(), longestLine); size *= 4) {
            const QByteArray tail = m_file.seek(std::max<qint64>(m_file.size() - size, 0)) ? m_file.readAll() : "";
            if (tail.size() <= last.size())
                return fail(ProblemId::CannotRead, m_file.errorString().toStdString());
            last = tail;
            lineEnd = std::max(last.lastIndexOf('\n'), last.lastIndexOf('\r'));
        }
        last.remove(0, lineEnd + 1);
        const bool isHeader = lineEnd < 0;
        const qsizetype kept = isHeader ? last.size() : startOfField(last, m_columns.size() - 1);
        if (!last.isEmpty() && !(m_file.resize(m_file.size() - last.size() + kept) &&
                                 (kept == 0 || (m_file.seek(m_file.size()) && m_file.write("\r\n") == 2))))
            return fail(ProblemId::CannotWrite, m_file.errorString().toStdString());
        return {};
    }

    std::vector<std::optional<std::size_t>> placesOf(const Device& device) {
        std::vector<std::optional<std::size_t>> places;
        std::unordered_map<std::string, std::size_t> namesakes;
        for (const Register& reg : device.model.registers) {
            const std::string name = columnName(device, reg);
            const std::vector<std::size_t>& columns = m_byName[name];
            const std::size_t turn = namesakes[name]++;
            if (turn < columns.size())
                m_columnsInUse[reg.id] = {columns[turn], device.name, reg.unit};
            // A renamed register keeps its column. Another address or type would have given it another id.
            const auto kept = m_columnsInUse.find(reg.id);
            const bool fits =
                kept != m_columnsInUse.end() && kept->second.device == device.name && kept->second.unit == reg.unit;
            places.push_back(fits ? std::optional(kept->second.column) : std::nullopt);
            if (!places.back() && isRecorded(reg) && !m_omission)
                m_omission = Problem(ProblemId::RecordingMismatch, name);
        }
        return places;
    }

    void addRow(std::string& text, const Sample& sample) {
        auto& [known, places] = m_places[sample.device->name];
        if (std::exchange(known, sample.device) != sample.device)
            places = placesOf(*sample.device);
        std::vector<std::string> cells(m_columns.size());
        std::string exceptions;
        std::optional<std::string_view> common;
        bool allAlike = true;
        for (std::size_t i = 0; i < places.size(); ++i) {
            if (!places[i])
                continue;
            const Register& reg = sample.device->model.registers[i];
            const Reading& reading = sample.readings[i];
            const std::string value = recordedValue(reg, reading);
            cells[*places[i]] = reg.format.kind() == ValueKind::Text || value == "-Infinity" ? field(value) : value;
            allAlike = allAlike && std::exchange(common, reading.qualityName()).value_or(reading.qualityName()) ==
                                       reading.qualityName();
            if (reading.quality != Quality::Good)
                exceptions += (exceptions.empty() ? "" : "; ") +
                              (reg.isComputed() ? reg.name : describe(reg.location)) + ": " +
                              std::string(reading.qualityName());
        }
        cells[0] = isoText(sample.time);
        cells[1] = field(sample.device->name);
        cells[2] = std::to_string(sample.device->slaveId);
        cells[3] = field(allAlike ? std::string(common.value_or("")) : exceptions);
        for (const std::string& cell : cells)
            text.append(cell).append(&cell == &cells.back() ? "\r\n" : ",");
    }

    struct ColumnInUse {
        std::size_t column;
        std::string device;
        std::string unit;
    };

    QFile m_file;
    bool m_isStream = false;
    qint64 m_size = 0; // after our last write
    std::vector<std::string> m_columns;
    std::unordered_map<std::string, std::vector<std::size_t>> m_byName;
    std::map<std::string, std::pair<std::shared_ptr<const Device>, std::vector<std::optional<std::size_t>>>> m_places;
    std::unordered_map<RegisterId, ColumnInUse> m_columnsInUse;
    std::optional<Problem> m_omission;
};

} // namespace

Result<RecordedValues> readCsvRecording(QByteArray bytes) {
    const Result<std::string> decoded = decodeRecording(std::move(bytes));
    COILBOX_TRY(decoded);
    const std::string& text = *decoded;
    std::string_view rest = text;
    const auto nextLine = [&rest] {
        const std::string_view line = rest.substr(0, rest.find('\n'));
        rest.remove_prefix(std::min(line.size() + 1, rest.size()));
        return line;
    };
    // A spreadsheet may have saved it with other separators, and with decimal commas.
    const std::size_t firstSeparator = text.find_first_of(",;\t");
    const char separator = firstSeparator == std::string::npos ? ',' : text[firstSeparator];
    const std::vector<std::string> header = fieldsOf(nextLine(), separator);
    if (header.size() <= leadingColumns.size() ||
        !std::equal(leadingColumns.begin(), leadingColumns.end(), header.begin()))
        return fail(ProblemId::CannotRead, say("it is not a recording"));
    const std::string_view rows = rest;
    std::set<std::string> devices;
    while (!rest.empty()) {
        if (const auto cells = fieldsOf(nextLine().substr(0, longestRowStart), separator); cells.size() > 1)
            devices.insert(cells[1]);
    }
    rest = rows;
    std::vector<RecordedSeries> all;
    for (const std::string& column : std::span(header).subspan(leadingColumns.size()))
        all.push_back(
            seriesNamed(column, devices).value_or(RecordedSeries{.name = column, .location = {Table::Special}}));

    RowTally tally;
    for (std::size_t values = 0, line = 2; !rest.empty(); ++line) {
        const std::string_view row = nextLine();
        std::vector<std::string> cells = fieldsOf(row, separator);
        if (trimmed(row).empty() || std::ranges::all_of(cells, &std::string::empty))
            continue;
        const Result<Timestamp> time = timeOfWholeRow(row, cells, header.size());
        if (!time) {
            tally.noteDamage(time.error().at(lineName(line)));
            continue;
        }
        if (rest.empty() && !text.ends_with('\n')) {
            cells[header.size() - 1].clear(); // it may be half a number
            tally.noteDamage(Problem(ProblemId::BadCsv, say("The row has no line end, so its last value is left out"))
                                 .at(lineName(line)));
        }
        tally.countRow(*time);
        for (std::size_t i = 0; i < all.size(); ++i) {
            if (!all[i].device.empty() && all[i].device != cells[1])
                continue;
            if (++values > mostRecordedValues)
                return fail(ProblemId::OverLimit, say("values in a recording"), mostRecordedValues);
            std::string& value = cells[leadingColumns.size() + i];
            if (all[i].format.kind() != ValueKind::Text)
                std::ranges::replace(value, ',', '.');
            all[i].times.push_back(*time);
            all[i].values.push_back(std::move(value));
        }
    }
    return tally.conclude(std::move(all));
}

Result<std::unique_ptr<RecordingStore>> openCsvRecording(const QString& path, const Configuration& config) {
    auto store = std::make_unique<CsvStore>();
    COILBOX_TRY(store->open(path, config));
    return store;
}

} // namespace coilbox
