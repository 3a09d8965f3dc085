#pragma once

#include "engine/api/log_entry.h"

namespace coilbox {

// "16:11:20.324", local time.
std::string clockText(Timestamp time);
// ISO 8601 with milliseconds, UTC.
std::string isoText(Timestamp time);

// "10.0.0.2:50112 ⇄ 10.0.0.5:502" for a captured connection, otherwise the peer.
std::string peerText(const LogSource& source);

// The entry in a sentence, without its time and its problem: "Read Holding Registers: address 200, count 1".
std::string entryText(const LogEntry& entry);
Phrase entryPhrase(const LogEntry& entry);

// The bits or words that a message carries, up to `most` of them.
std::string valuesText(const LogEntry& entry, std::size_t most);
std::vector<std::uint16_t> valuesOf(const LogEntry& entry);

// The entry as it goes into a log file: one or two lines, each ending in a line feed.
std::string traceLines(const LogEntry& entry);

} // namespace coilbox
