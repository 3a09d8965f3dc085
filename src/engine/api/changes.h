#pragma once

#include "engine/api/alarm_event.h"
#include "engine/api/log_entry.h"
#include "registers/given_value.h"

#include <map>

// What the engine reports, as plain values that can cross threads.
namespace coilbox {

enum class Quality : std::uint8_t {
    NeverRead,
    Good,
    Stale,     // was good, but is overdue or the link is closed
    NoValue,   // the device sent the register's sentinel
    Written,   // the device confirmed the write, or it was broadcast; the value has not been read back
    NotFinite, // the device sent NaN or infinity
    Failed,
};

struct Reading {
    std::optional<Value> value; // after a failure, the last good one
    Timestamp time;
    std::shared_ptr<const Problem> problem; // why it failed, or a warning that came with the value
    Quality quality = Quality::NeverRead;
    std::int8_t exponent = 0; // the content of the scale register

    // Whether `value` is what the device holds now.
    bool isCurrent() const {
        return quality == Quality::Good || quality == Quality::Written || quality == Quality::NotFinite;
    }
    // "good", "stale", ..., or the key of the problem.
    std::string_view qualityName() const;
};

struct ValueUpdate {
    RegisterId id;
    Reading reading;
};

struct NewValue {
    RegisterId id;
    GivenValue value;

    bool operator==(const NewValue&) const = default;
};

// What a write does with a value outside a register's Minimum and Maximum.
enum class OutsideLimits : std::uint8_t {
    Refuse, // so that the user can be asked
    Warn,
};

enum class LinkState : std::uint8_t { Closed, Opening, Open, Retrying, Resting, Searching };

struct LinkStatus {
    Side side;
    std::string name;
    Phrase description; // of the host in use, and with the port that the system chose
    LinkState state = LinkState::Closed;
    std::optional<Problem> problem = {};
    std::optional<std::size_t> masters = {}; // of a listener
    std::uint16_t port = 0;

    bool operator==(const LinkStatus&) const = default;
};

// A master that is connected to one of our interfaces.
struct MasterStatus {
    std::string listener;
    std::string address;
    Timestamp since;
    std::uint64_t requests = 0;
    std::size_t waiting = 0;
    Timestamp lastRequest = {};
    std::string name = {}; // from its certificate
    std::string role = {};
};

enum class DeviceHealth : std::uint8_t { Unknown, Responding, Errors, Silent, BackingOff, PollingStopped };

struct DeviceStatus {
    std::string name;
    DeviceHealth health = DeviceHealth::Unknown;
    std::optional<Problem> problem; // of the latest pass
    std::uint64_t passes = 0;
    std::uint64_t requests = 0;
    std::uint64_t responses = 0;
    std::uint64_t errors = 0;
    std::chrono::microseconds lastResponseTime{0};
    std::chrono::microseconds longestResponseTime{0};
    std::chrono::microseconds totalResponseTime{0};
    std::chrono::microseconds recentResponseTime{0}; // of about the last four responses
    std::vector<RegisterId> awaitingConsent;         // Write on poll registers that a pass read instead
    std::vector<NewValue> held;                      // staged writes that wait for company
};

// Chosen by whoever starts a job, to recognise its result.
enum class JobId : std::uint64_t {};

struct ResultRow {
    Phrase label;
    Phrase text;

    bool operator==(const ResultRow&) const = default;
};

struct CommandResult {
    JobId job;
    std::string name;
    std::optional<Problem> problem; // none means passed
    std::vector<Problem> warnings;
    Bytes pdu; // of the response
    std::vector<ResultRow> rows;
    std::chrono::microseconds elapsed{0};
};

enum class Verdict : std::uint8_t { Passed, Failed, Skipped };

// One step of a test script, or one check of conformance.
struct TestResult {
    JobId job{};
    Phrase name;
    Verdict verdict = Verdict::Skipped;
    Phrase expected = {};
    Phrase received = {};
    Phrase note = {}; // the rule at stake, or why it was skipped
    std::size_t line = 0;
    std::chrono::microseconds elapsed{0};
};

struct TableSpan {
    Table table = Table::Holding;
    std::uint16_t first = 0;
    std::uint16_t last = 0;

    std::uint32_t size() const { return last - first + 1U; }

    bool operator==(const TableSpan&) const = default;
};

struct FoundSlave {
    JobId job{};
    SlaveId slaveId = 0;
    Interface link; // with the speed and parity at which it answered
    std::string identification;
    std::chrono::microseconds responseTime{0};
};

enum class Recognition : std::uint8_t { SunSpec, Library, Guess };

// What Identify takes a device for.
struct IdentifiedDevice {
    struct Value {
        Reading reading;
        std::uint16_t model = 0; // SunSpec's
        std::string point = {};
    };

    JobId job{};
    Recognition how = Recognition::Guess;
    std::string key = {};                       // of its profile; empty for a family
    std::vector<std::string> alternatives = {}; // the keys of other profiles that fit
    std::vector<Phrase> evidence = {};
    Device device = {};
    std::vector<Value> values = {}; // one for each of its registers
    bool isDoubtful = false;        // other devices could show the same
};

// Addresses to be shown without register definitions.
struct WordsQuery {
    std::string device; // lends its interface and its Stale after
    SlaveId slaveId = 0;
    std::optional<TableSpan> only = {}; // otherwise both tables of registers
    std::uint32_t wordsPerValue = 1;    // those of one value are current only if they came together
    Milliseconds interval{0};           // at which the asker reads them, if that is longer than the device's
};

struct SurveyedTable {
    enum class Support : std::uint8_t { Silent, Refuses, Answers };

    JobId job{};
    Table table = Table::Holding;
    Support support = Support::Silent;
    std::vector<TableSpan> ranges = {};
    std::uint16_t largestBlock = 0;
    bool isLimit = false; // otherwise no range was long enough to try a larger block
    bool inPairs = false;
};

struct Progress {
    JobId job{};
    double share = 0;
    Phrase doing;
};

// A write by a master that was carried out.
struct MasterWrite {
    Timestamp time;
    std::string master;
    Frame request;
};

// Anybody's write, for the trend's time axis.
struct WriteMark {
    Timestamp time;
    Phrase text;
};

struct JobResult {
    JobId job;
    std::optional<Problem> problem;
    std::vector<Problem> warnings = {};
    std::vector<RegisterId> written = {};        // confirmed, or broadcast
    bool staged = false;                         // the values wait for the next write that is not staged
    std::map<RegisterId, Value> pollValues = {}; // of those written, the new contents of Write on poll registers
};

// One kind of problem on one link, however often it happened.
struct ProblemCount {
    std::string source;
    Problem latest;
    std::uint64_t count = 0;
    Timestamp time = {};
    std::string subject = {}; // of a case: the slave or the addresses that it is about
};

struct RunStatus {
    bool running = false;
    bool polling = false;
    std::optional<Problem> failure; // why it stopped by itself
    std::vector<LinkStatus> links;

    bool operator==(const RunStatus&) const = default;
};

// Everything since the last batch. Values and statuses appear once, in their latest state.
struct Changes {
    std::optional<RunStatus> run;
    std::vector<LogEntry> log;
    std::vector<ValueUpdate> values;
    std::vector<DeviceStatus> devices;
    std::vector<ProblemCount> problems;
    std::vector<ProblemCount> problemCases; // the same, counted for each subject
    std::vector<CommandResult> commands;
    std::vector<TestResult> tests;
    std::vector<FoundSlave> slaves;
    std::vector<SurveyedTable> tables;
    std::vector<IdentifiedDevice> identified;
    std::optional<Progress> progress;
    std::vector<MasterWrite> writes;
    std::vector<WriteMark> writeMarks;
    std::vector<AlarmEvent> alarms;         // each time that one comes or goes
    std::vector<AlarmEvent> worsenedAlarms; // active ones with a new extreme value
    std::vector<JobResult> jobs;
};

} // namespace coilbox
