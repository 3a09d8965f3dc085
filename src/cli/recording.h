#pragma once

#include "cli/subcommand.h"
#include "files/recording/recorder.h"

#include <QTimer>

namespace coilbox::cli {

// --record, for the commands that see values.
class Recording {
public:
    void declare(Arguments& arguments);
    // The sink is empty if no recording was asked for.
    Result<SampleSink> start(const Configuration& config);
    AlarmSink alarmSink() const { return m_recorder ? m_recorder->alarmSink() : AlarmSink(); }
    // Closes the file. Fails if anything was lost.
    Result<> finish();
    const std::optional<std::string>& path() const { return m_path; }

private:
    void reportChange();

    std::optional<std::string> m_path;
    bool m_onChange = false;
    bool m_perDevice = false;
    std::unique_ptr<Recorder> m_recorder;
    std::unique_ptr<QTimer> m_watch;
    bool m_wasFailing = false;
};

} // namespace coilbox::cli
