#pragma once

#include "engine/api/changes.h"

namespace coilbox {

// A device's readings after one pass: ours, or in Monitor mode a master's round through the registers.
struct Sample {
    Timestamp time;
    std::shared_ptr<const Device> device;
    std::vector<Reading> readings; // one for each of its registers
};

// One register's values in a recording.
struct RecordedSeries {
    std::string device;
    std::string name;
    std::string unit;
    Location location;
    ValueFormat format;
    std::vector<Timestamp> times = {};
    std::vector<std::string> values = {}; // as shown; empty where the quality was bad
};

// What could be read of a recording.
struct RecordedValues {
    std::vector<RecordedSeries> series;
    std::optional<Problem> warning; // if that is not all of it
    std::vector<AlarmEvent> alarms = {};
};

using RecordingSource = std::function<Result<RecordedValues>(const std::string& path)>;

// Called in the engine's thread, so it must not block.
using SampleSink = std::function<void(Sample)>;

// A part of what happened around an alarm. The first has the minute before it.
struct Evidence {
    std::string name; // the same for all parts
    std::shared_ptr<const Configuration> config;
    std::vector<LogEntry> traffic = {};
    std::vector<Sample> samples = {};
    std::vector<AlarmEvent> alarms = {};
    std::size_t bytes = 0; // at least what it takes in files
    bool isLast = false;
};

using EvidenceSink = std::function<void(Evidence)>;

} // namespace coilbox
