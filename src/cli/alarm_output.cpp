#include "cli/alarm_output.h"

#include "cli/console.h"
#include "engine/api/log_text.h"
#include "files/recording/alarm_list.h"
#include "files/recording/evidence_files.h"
#include "registers/presentation.h"

#include <QDir>
#include <QFileInfo>

namespace coilbox::cli {

void printAlarms(const Changes& changes, bool json) {
    std::string lines;
    for (const AlarmEvent& event : changes.alarms) {
        if (json) {
            lines += jsonOf(event).line();
            continue;
        }
        lines += clockText(event.went.value_or(event.came)) + "  Alarm " + event.name + ": " +
                 std::string(event.stateName());
        if (event.extreme)
            lines += (event.went ? ", extreme " : ", at ") + rawText(*event.extreme) +
                     (event.unit.empty() ? "" : " " + event.unit);
        lines += event.evidence.empty() || event.went ? "\n" : ", kept as " + event.evidence + "\n";
    }
    printResults(lines);
}

Result<EvidenceSink> evidenceSinkFor(const Configuration& config, const std::optional<std::string>& configFile) {
    const QString base =
        configFile ? QFileInfo(QString::fromStdString(*configFile)).absolutePath() : QDir::currentPath();
    COILBOX_TRY(checkAlarmFolder(config, base));
    return evidenceFilesIn(base, [](const Problem& problem) { printProblem("warning", problem); });
}

} // namespace coilbox::cli
