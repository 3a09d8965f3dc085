#pragma once

#include "config/configuration.h"

// What happens in one run. It is all drawn from the seed beforehand, so that steps can be left out to shorten it.
namespace coilbox::simulation {

// The registers of every device, in the order of their addresses.
enum class Point : std::uint8_t {
    Plain,
    Lockable, // edits mark it read-only
    Wide,
    Staged,
    StagedToo,
    Scaled,
    ScaledToo,
    FarScaled,
    HighByte,
    ReadOnly,
    Polled,
    Hex,
    Apart,    // its words come in one request, unless the device refuses that
    FarApart, // its words never do
    Far,
    Seldom,
    Once,
};
inline constexpr std::size_t pointCount = 17;
// After the points come two computed values: Pair, of Lockable and Far, and Triple, of Pair and the other device's Hex.
inline constexpr std::size_t pairIndex = pointCount;
inline constexpr std::size_t tripleIndex = pointCount + 1;

struct PointInfo {
    const char* name;
    std::uint16_t address;
    std::uint16_t words = 1;
    std::optional<std::uint16_t> factor = {};
    std::optional<std::uint16_t> highWord = {}; // if it lies apart from the low one at `address`
    Milliseconds interval{0};

    // The most significant first.
    std::vector<std::uint16_t> addresses() const;
};
const PointInfo& infoOf(Point point);
std::optional<Point> pointAt(std::uint16_t address);

inline constexpr std::uint16_t nearFactor = 22;
inline constexpr std::uint16_t farFactor = 330;
inline constexpr std::uint16_t savedPollValue = 7;
inline constexpr Milliseconds responseTimeout{100};
inline constexpr Milliseconds guardTime{100};
inline constexpr std::uint32_t usualSpeed = 115'200;
inline constexpr std::uint32_t otherSpeed = 230'400;

struct Setup {
    Mode mode = Mode::Master;
    LinkType link = LinkType::Tcp;
    PacketType packet = PacketType::Tcp;
    bool hasStandby = false;
    bool sharesPort = false; // the second device has an interface and a speed of its own
    std::uint8_t inFlight = 1;
    std::uint8_t retries = 0;
    std::uint8_t writeRetries = 0;
    bool writesSingle = false;
    bool readsBack = true;
    bool disconnectsAfterPass = false;
    std::uint16_t gap = 0;
    Milliseconds latency{2};
    Milliseconds passDelay{50};
};

enum class Action : std::uint8_t {
    // The user
    Run,
    Stop,
    PollOn,
    PollOff,
    PollOnce,
    Read,
    QuickRead,
    Write,
    WriteTwo,
    QuickWrite,
    Stage,
    DiscardStaged,
    CancelLast,
    Lock,
    Unlock,
    AllowPollWrites,
    Rename,
    Rescale,
    ToggleReadOnly,
    Redefine,
    ChangeSlaveId,
    EditInterface,
    SwapHosts,
    OpenFile,
    RestartProgram,
    // A master behind the monitor
    MasterReads,
    MasterReadsHalves,
    MasterReadsWithFactor,
    MasterWrites,
    MasterLeaves,
    // A host, now or at one of its next requests
    Slow,
    Late,
    Deaf,
    Mute,
    Busy,
    Failing,
    HangUp,
    Restart,
    GoDown,
    PullCable,
    ChangeValues,
    ChangeFactors,
};

struct Step {
    Action action;
    std::uint8_t device = 0;
    Point point = Point::Plain;
    Point other = Point::Plain;
    std::uint8_t host = 0;
    std::uint8_t skipped = 0; // the requests that pass before a host's mishap
    std::uint8_t number = 0;  // no other step has it, so a written value tells whose it is
    std::chrono::microseconds pause{0};

    bool isMishap() const { return action >= Action::Slow; }
};

struct Scenario {
    Setup setup;
    std::vector<Step> steps;
};

Scenario scenarioOf(std::uint64_t seed);
Configuration configurationOf(const Setup& setup);
std::string describe(const Scenario& scenario);

// The shown value that a step writes. Each scale factor in use can hold it.
std::uint64_t numberFor(const Step& step, Point point);

} // namespace coilbox::simulation
