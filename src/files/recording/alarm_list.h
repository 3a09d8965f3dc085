#pragma once

#include "engine/api/alarm_event.h"
#include "files/json_line.h"

#include <QString>

// Lists of alarms as text.
namespace coilbox {

JsonLine jsonOf(const AlarmEvent& event);

// With a header, and a row for each.
std::string alarmsAsCsv(std::span<const AlarmEvent> events);
// A later row replaces an earlier one for the same alarm and time of coming. Damaged rows are passed over.
std::vector<AlarmEvent> alarmsInCsv(std::string_view text);

// A CSV recording has its alarms beside it: "plant.alarms.csv" for "plant.csv".
QString alarmListBeside(const QString& recording);
Result<> appendAlarms(const QString& path, std::span<const AlarmEvent> events);

} // namespace coilbox
