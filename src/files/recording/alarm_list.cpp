#include "files/recording/alarm_list.h"

#include "engine/api/log_text.h"
#include "files/csv.h"
#include "files/recording/store.h"
#include "registers/presentation.h"
#include "registers/values/text.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>

namespace coilbox {
namespace {

constexpr std::string_view alarmHeader = "alarm,device,state,came,went,extreme,unit,files";

std::string alarmRows(std::span<const AlarmEvent> events) {
    const auto cell = [](const std::string& text) { return csvField(guardText(text)); };
    std::string rows;
    for (const AlarmEvent& event : events)
        rows += cell(event.name) + "," + cell(event.device) + "," + std::string(event.stateName()) + "," +
                isoText(event.came) + "," + (event.went ? isoText(*event.went) : "") + "," +
                (event.extreme ? rawText(*event.extreme) : "") + "," + cell(event.unit) + "," + cell(event.evidence) +
                "\r\n";
    return rows;
}

} // namespace

JsonLine jsonOf(const AlarmEvent& event) {
    JsonLine json;
    json.text("time", isoText(event.went.value_or(event.came))).text("alarm", event.name).text("device", event.device);
    json.text("state", event.stateName()).text("came", isoText(event.came));
    event.went ? json.text("went", isoText(*event.went)) : json.literal("went", "null");
    json.literal("extreme", event.extreme ? rawText(*event.extreme) : "null").text("unit", event.unit);
    return event.evidence.empty() ? json : json.text("files", event.evidence);
}

std::string alarmsAsCsv(std::span<const AlarmEvent> events) {
    return std::string(alarmHeader) + "\r\n" + alarmRows(events);
}

std::vector<AlarmEvent> alarmsInCsv(std::string_view text) {
    std::vector<AlarmEvent> events;
    std::map<std::pair<std::string, Timestamp>, std::size_t> places;
    for (const CsvRow& row : parseCsv(text).value_or(CsvTable()).rows) {
        const auto cell = [&row](std::size_t column) { return unguardText(row.cell(column)); };
        const auto timeIn = [&row](std::size_t column) {
            return recordedTime(QString::fromStdString(row.cell(column)));
        };
        const auto state = indexOfName(alarmStateNames, row.cell(2));
        if (!state || timeIn(3) == Timestamp() || row.cells.size() < 7)
            continue;
        std::string extreme = row.cell(5);
        std::ranges::replace(extreme, ',', '.');
        const std::size_t place = places.try_emplace({cell(0), timeIn(3)}, events.size()).first->second;
        (place == events.size() ? events.emplace_back()
                                : events[place]) = {place + 1,
                                                    cell(0),
                                                    cell(1),
                                                    static_cast<AlarmEvent::State>(*state),
                                                    timeIn(3),
                                                    timeIn(4) == Timestamp() ? std::nullopt : std::optional(timeIn(4)),
                                                    parseReal(extreme),
                                                    cell(6),
                                                    cell(7)};
    }
    return events;
}

QString alarmListBeside(const QString& recording) {
    const QFileInfo file(recording);
    return file.dir().filePath(file.completeBaseName() + ".alarms.csv");
}

Result<> appendAlarms(const QString& path, std::span<const AlarmEvent> events) {
    QFile file(path);
    if (!file.open(QIODevice::ReadWrite | QIODevice::Unbuffered))
        return fail(ProblemId::CannotWrite, file.errorString().toStdString());
    const qint64 size = file.size();
    if (size > 0 && !file.readLine(200).contains(alarmHeader.data()))
        return fail(ProblemId::CannotWrite, say("%1 is no list of alarms", path.toStdString()));
    // A kill may have left a row without its end.
    const bool endsInRow = size > 0 && file.seek(size - 1) && file.read(1) != "\n";
    const std::string text = size == 0 ? alarmsAsCsv(events) : (endsInRow ? "\r\n" : "") + alarmRows(events);
    if (std::cmp_equal(file.write(text.data(), static_cast<qint64>(text.size())), text.size()))
        return {};
    const std::string why = file.errorString().toStdString();
    file.resize(size);
    return fail(ProblemId::CannotWrite, why);
}

} // namespace coilbox
