#include "config/setting_builders.h"

namespace coilbox {
namespace {

constexpr std::uint64_t anHour = 3'600'000;

bool asks(const General& general, Scope) {
    return general.asks();
}

bool answers(const General& general, Scope) {
    return general.uses(Side::ToMaster);
}

std::vector<Choice> levels() {
    return {{"none", "None"}, {"fatal", "Fatal"}, {"error", "Error"},
            {"warn", "Warn"}, {"info", "Info"},   {"trace", "Trace"}};
}

} // namespace

const Settings<General>& generalSettings() {
    using S = SettingsOf<General>;
    static const Settings<General> settings{
        S::choice({"mode", "Mode", "A master asks, a slave answers, a monitor relays between the two and watches."},
                  COILBOX_FIELD(mode), {{"master", "Master"}, {"slave", "Slave"}, {"monitor", "Monitor"}})
            .startsSection("Role and timing"),
        S::choice({"monitoring", "The monitor",
                   "Either sits between the masters and the slave, or is wired beside their line and never transmits."},
                  COILBOX_FIELD(monitoring), {{"relay", "Relays"}, {"listen", "Only listens"}})
            .when([](const General& general, Scope) { return general.mode == Mode::Monitor; }),
        S::flag({"mirror", "Mirror", "Serve the values that are heard, read-only, on the interface to masters."},
                COILBOX_FIELD(mirrors))
            .when([](const General& general, Scope) { return general.listensOnly(); }),
        S::number({"mirror-stale", "Mirror stale time",
                   "A value that has not been heard for this long is answered with exception 11."},
                  COILBOX_FIELD(mirrorStaleAfter), 1, 24 * anHour, "ms")
            .when([](const General& general, Scope) { return general.listensOnly() && general.mirrors; }),
        S::number({"timeout", "Response timeout",
                   "How long to wait for a response, beyond the time the bytes take on a serial line."},
                  COILBOX_FIELD(responseTimeout), 1, anHour, "ms")
            .when([](const General& general, Scope) { return general.uses(Side::ToSlave); }),
        S::number({"retries", "Read retries", "How often a read without a valid response is repeated."},
                  COILBOX_FIELD(retries), 0, 100)
            .when(asks),
        S::number({"write-retries", "Write retries",
                   "How often an unconfirmed write is repeated. The device may then carry it out twice."},
                  COILBOX_FIELD(writeRetries), 0, 100)
            .when(asks),
        S::number({"request-delay", "Request delay", "A pause between a response and the next request."},
                  COILBOX_FIELD(requestDelay), 0, anHour, "ms")
            .when(asks),
        S::number({"response-delay", "Response delay",
                   "A pause before each response, for masters that are slow to turn the line around."},
                  COILBOX_FIELD(responseDelay), 0, anHour, "ms")
            .when(answers),
        S::number({"seed", "Seed", "Random values and faults by chance are the same in each run with the same seed."},
                  COILBOX_FIELD(seed), 0, UINT32_MAX)
            .when(answers),
        S::number({"max-pdu-size", "Max PDU size",
                   "The largest function code plus data that is sent or accepted. The standard's is 253."},
                  COILBOX_FIELD(rules.maxPduSize), 8, 65000, "bytes")
            .startsSection("Protocol"),
        S::flag({"check-count-limits", "Check count limits",
                 "Keep to the standard's counts, such as 125 registers or 2000 coils a read."},
                COILBOX_FIELD(rules.checkCountLimits)),
        S::flag({"strict", "Strict checking",
                 "Refuse messages that break the standard, even where their meaning is clear."},
                COILBOX_FIELD(rules.strict)),
        S::flag({"allow-long-messages", "Allow long messages",
                 "Ignore byte counts, so that a message can carry more than 255 data bytes."},
                COILBOX_FIELD(rules.allowLongMessages)),
        S::flag({"write-single", "Use write-single functions", "Write with functions 5 and 6 instead of 15 and 16."},
                COILBOX_FIELD(useWriteSingle))
            .when(asks),
    };
    return settings;
}

const Settings<Logging>& loggingSettings() {
    using S = SettingsOf<Logging>;
    static const Settings<Logging> settings{
        S::choice(
            {"window-level", "Window level", "The Log page takes entries of this level and the more serious ones."},
            COILBOX_FIELD(windowLevel), levels())
            .startsSection("Logging"),
        S::choice({"file-level", "File level", "The log file takes entries of this level and the more serious ones."},
                  COILBOX_FIELD(fileLevel), levels()),
        S::text({"log-file", "File name", "The log file. New entries are appended."}, COILBOX_FIELD(fileName))
            .helpedBy(SettingHelper::SaveFile),
        S::number({"log-file-size", "Maximum file size",
                   "A larger file is renamed to .bak and a new one begun. 0 for no limit."},
                  COILBOX_FIELD(maxFileMegabytes), 0, 1'000'000, "MB"),
        S::flag({"trace-raw", "Trace raw data", "Log all bytes as they are sent and received."},
                COILBOX_FIELD(traceRaw))
            .startsSection("Tracing"),
        S::flag({"trace-messages", "Trace messages", "Log each request and response, decoded."},
                COILBOX_FIELD(traceMessages)),
        S::flag({"trace-reads", "Trace values read", "Log the value of each defined register that is read."},
                COILBOX_FIELD(traceReads)),
        S::flag({"trace-writes", "Trace values written", "Log the value of each defined register that is written."},
                COILBOX_FIELD(traceWrites)),
        S::text({"alarm-folder", "Folder",
                 "Where alarms keep traffic and values. A relative path starts at the configuration's folder."},
                COILBOX_FIELD(alarmFolder))
            .introducedIn(2)
            .startsSection("Evidence of alarms"),
        S::number(
            {"alarm-folder-size", "Maximum size", "The files of the oldest alarms are deleted to stay within it."},
            COILBOX_FIELD(alarmMegabytes), 1, 1'000'000, "MB")
            .introducedIn(2),
    };
    return settings;
}

} // namespace coilbox
