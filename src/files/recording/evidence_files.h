#pragma once

#include "engine/api/sample.h"

#include <QString>

namespace coilbox {

// The folder that the configuration's setting means. `base` is the configuration's own.
QString alarmFolderOf(const Logging& logging, const QString& base);
// Fails if an alarm is to keep evidence, and the folder cannot take it.
Result<> checkAlarmFolder(const Configuration& config, const QString& base);

// Writes evidence as a capture and a CSV recording, in a thread of its own, where it also calls `failed`. Destroying
// the last copy of the sink waits for the writing.
EvidenceSink evidenceFilesIn(const QString& base, std::function<void(const Problem&)> failed);

} // namespace coilbox
