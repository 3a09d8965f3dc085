#include "simulation/scenario.h"

#include <random>

namespace coilbox::simulation {
namespace {

using namespace std::chrono_literals;

constexpr std::array<PointInfo, pointCount> points{{{"Plain", 0},
                                                    {"Lockable", 1},
                                                    {"Wide", 2, 2},
                                                    {"Staged", 10},
                                                    {"StagedToo", 11},
                                                    {"Scaled", 20, 1, nearFactor},
                                                    {"ScaledToo", 21, 1, nearFactor},
                                                    {"FarScaled", 30, 1, farFactor},
                                                    {"HighByte", 40},
                                                    {"ReadOnly", 50},
                                                    {"Polled", 60},
                                                    {"Hex", 70},
                                                    {"Apart", 78, 1, {}, 80},
                                                    {"FarApart", 90, 1, {}, 400},
                                                    {"Far", 100},
                                                    {"Seldom", 130, 1, {}, {}, 150ms},
                                                    {"Once", 160, 1, {}, {}, readOnce}}};

enum class Object : std::uint8_t { None, Device, Point, TwoPoints, Host };

struct ActionInfo {
    Action action;
    const char* text;
    unsigned weight;
    Object object = Object::None;
};

constexpr ActionInfo actions[] = {
    {Action::Run, "Run", 6},
    {Action::Stop, "Stop", 3},
    {Action::PollOn, "Poll on", 5},
    {Action::PollOff, "Poll off", 2},
    {Action::PollOnce, "poll once", 3, Object::Device},
    {Action::Read, "read", 8, Object::Point},
    {Action::QuickRead, "read in a quick view", 3, Object::Point},
    {Action::Write, "write", 12, Object::Point},
    {Action::WriteTwo, "write", 5, Object::TwoPoints},
    {Action::QuickWrite, "write in a quick view", 2, Object::Point},
    {Action::Stage, "stage", 5, Object::Point},
    {Action::DiscardStaged, "discard what is staged", 1, Object::Device},
    {Action::CancelLast, "cancel the last job", 2},
    {Action::Lock, "lock writes", 1},
    {Action::Unlock, "unlock writes", 4},
    {Action::AllowPollWrites, "allow Write on poll", 3, Object::Device},
    {Action::Rename, "rename", 1, Object::Point},
    {Action::Rescale, "change the scale of Plain", 1, Object::Device},
    {Action::ToggleReadOnly, "toggle read-only of Lockable", 2, Object::Device},
    {Action::Redefine, "delete and add again", 1, Object::Point},
    {Action::ChangeSlaveId, "change the first device's slave ID", 1},
    {Action::EditInterface, "edit the interface", 2},
    {Action::SwapHosts, "swap host and standby", 1},
    {Action::OpenFile, "open another file and Run", 1},
    {Action::RestartProgram, "quit, start again and Run", 1},
    {Action::MasterReads, "a master reads", 8, Object::Point},
    {Action::MasterReadsHalves, "a master reads word by word, three times, Wide or", 4, Object::Point},
    {Action::MasterReadsWithFactor, "a master reads its factor and FarScaled, twice", 4, Object::Device},
    {Action::MasterWrites, "a master writes", 4, Object::Point},
    {Action::MasterLeaves, "the master leaves", 1},
    {Action::Slow, "answers slowly", 4, Object::Host},
    {Action::Late, "answers late", 3, Object::Host},
    {Action::Deaf, "ignores a request", 2, Object::Host},
    {Action::Mute, "carries a request out without answering", 2, Object::Host},
    {Action::Busy, "is busy", 4, Object::Host},
    {Action::Failing, "answers exception 4", 2, Object::Host},
    {Action::HangUp, "closes its connections", 3, Object::Host},
    {Action::Restart, "restarts", 2, Object::Host},
    {Action::GoDown, "goes down for a while", 2, Object::Host},
    {Action::PullCable, "has its cable out for a while", 2, Object::Host},
    {Action::ChangeValues, "changes its values", 6, Object::Host},
    {Action::ChangeFactors, "changes its scale factors", 5, Object::Host},
};

// The standard fixes what the generator yields, but not what its distributions make of that.
class Dice {
public:
    explicit Dice(std::uint64_t seed) : m_generator(seed) {}

    std::uint8_t below(std::size_t count) { return static_cast<std::uint8_t>(m_generator() % count); }
    bool oneIn(std::size_t count) { return below(count) == 0; }
    template <typename T>
    T among(std::initializer_list<T> choices) {
        return choices.begin()[below(choices.size())];
    }

    Action action(Mode mode) {
        while (true) {
            const ActionInfo& info = actions[below(std::size(actions))];
            const bool needsMaster = info.action >= Action::MasterReads && info.action <= Action::MasterLeaves;
            if (below(12) < info.weight && (mode == Mode::Monitor || !needsMaster))
                return info.action;
        }
    }

private:
    std::mt19937_64 m_generator;
};

Setup setupOf(Dice& dice) {
    Setup setup;
    setup.mode = dice.among({Mode::Master, Mode::Master, Mode::Monitor});
    setup.packet = dice.among({PacketType::Rtu, PacketType::Ascii, PacketType::Tcp, PacketType::Tcp});
    setup.link = setup.packet == PacketType::Tcp || dice.oneIn(2) ? LinkType::Tcp : LinkType::Serial;
    setup.hasStandby = setup.link == LinkType::Tcp && dice.oneIn(2);
    setup.inFlight = dice.among<std::uint8_t>({1, 1, 3});
    setup.retries = dice.among<std::uint8_t>({0, 0, 1});
    setup.writeRetries = dice.among<std::uint8_t>({0, 0, 2});
    setup.writesSingle = dice.oneIn(3);
    setup.readsBack = !dice.oneIn(3);
    setup.disconnectsAfterPass = dice.oneIn(8);
    setup.gap = dice.among<std::uint16_t>({0, 12});
    setup.latency = dice.among({2ms, 10ms, 40ms});
    setup.passDelay = dice.among({40ms, 200ms});
    setup.sharesPort = setup.link == LinkType::Serial && dice.oneIn(2);
    return setup;
}

Register registerFor(Point point) {
    const PointInfo& info = infoOf(point);
    Register reg{.location = {Table::Holding, 0, info.address}, .name = info.name, .scaleRegister = info.factor};
    reg.format.type = info.addresses().size() == 2 ? ValueType::Uint32 : ValueType::Uint16;
    if (info.highWord)
        reg.format.words = {{*info.highWord, info.address}, 2};
    reg.interval = info.interval;
    reg.format.mask = point == Point::HighByte ? 0xFF00 : 0;
    reg.radix = point == Point::Hex ? Radix::Hex : Radix::Decimal;
    reg.staged = point == Point::Staged || point == Point::StagedToo;
    reg.readOnly = point == Point::ReadOnly;
    reg.writeOnPoll = point == Point::Polled;
    if (reg.writeOnPoll)
        reg.value = std::uint64_t{savedPollValue};
    return reg;
}

std::string describe(const Setup& setup) {
    const auto count = [](const char* name, auto number) {
        return std::string(", ") + name + "=" + std::to_string(number);
    };
    return std::string(setup.mode == Mode::Master ? "Master" : "Monitor") +
           (setup.link == LinkType::Tcp ? " over TCP, packet=" : " on a serial port, packet=") +
           std::string(packetNames[static_cast<std::size_t>(setup.packet)]) + count("standby", setup.hasStandby) +
           count("shared-port", setup.sharesPort) + count("in-flight", setup.inFlight) +
           count("retries", setup.retries) + count("write-retries", setup.writeRetries) +
           count("write-single", setup.writesSingle) + count("read-after-write", setup.readsBack) +
           count("disconnect-after-pass", setup.disconnectsAfterPass) + count("max-gap", setup.gap) +
           count("latency", setup.latency.count()) + count("pass-delay", setup.passDelay.count());
}

std::string describe(const Step& step) {
    const ActionInfo& info = *std::ranges::find(actions, step.action, &ActionInfo::action);
    std::string text = info.text;
    if (info.object == Object::Host)
        return "host " + std::to_string(step.host) + " " + text +
               (step.skipped > 0 ? " at its request " + std::to_string(step.skipped) + " from now" : "");
    if (info.object >= Object::Point)
        text += std::string(" ") + infoOf(step.point).name;
    if (info.object == Object::TwoPoints)
        text += std::string(" and ") + infoOf(step.other).name;
    return info.object == Object::None
               ? text
               : text + " (device " + std::to_string(step.device) + ", step " + std::to_string(step.number) + ")";
}

} // namespace

std::vector<std::uint16_t> PointInfo::addresses() const {
    if (highWord)
        return {*highWord, address};
    return words == 2 ? std::vector{address, static_cast<std::uint16_t>(address + 1)} : std::vector{address};
}

const PointInfo& infoOf(Point point) {
    return points[static_cast<std::size_t>(point)];
}

std::optional<Point> pointAt(std::uint16_t address) {
    const auto* found = std::ranges::find_if(
        points, [address](const PointInfo& info) { return std::ranges::count(info.addresses(), address) > 0; });
    return found == points.end() ? std::nullopt : std::optional(static_cast<Point>(found - points.begin()));
}

std::uint64_t numberFor(const Step& step, Point point) {
    const std::uint64_t number = std::uint64_t{10} * step.number;
    return point == Point::HighByte                ? step.number
           : infoOf(point).addresses().size() == 2 ? number << 16 | (number + 1)
                                                   : number;
}

Scenario scenarioOf(std::uint64_t seed) {
    Dice dice(seed);
    Scenario scenario{setupOf(dice)};
    // Steps meet more often if they keep to a few registers and one device.
    const auto anyPoint = [&dice] { return static_cast<Point>(dice.below(pointCount)); };
    const std::initializer_list<Point> favourites{anyPoint(), anyPoint(), anyPoint()};
    for (std::uint8_t number = 1; number <= 40; ++number) {
        // Little can go wrong while it is stopped.
        const bool starts = scenario.steps.empty() || (scenario.steps.back().action == Action::Stop && !dice.oneIn(3));
        Step step{starts ? dice.among({Action::Run, Action::PollOn}) : dice.action(scenario.setup.mode)};
        step.number = number;
        step.device = dice.oneIn(5) ? 1 : 0;
        step.point = dice.oneIn(4) ? anyPoint() : dice.among(favourites);
        step.other =
            static_cast<Point>((static_cast<std::size_t>(step.point) + 1 + dice.below(pointCount - 1)) % pointCount);
        if (step.action == Action::Stage)
            step.point = dice.among({Point::Staged, Point::StagedToo});
        step.host = scenario.setup.hasStandby && dice.oneIn(4) ? 1 : 0;
        step.skipped = dice.among<std::uint8_t>({0, 1, 1, 2, 2, 3, 5});
        step.pause = dice.among({0us, 0us, 500us, 3000us, 15'000us, 50'000us, 120'000us, 400'000us});
        if (step.isMishap() && step.skipped > 0)
            step.pause = 0us;
        scenario.steps.push_back(step);
    }
    return scenario;
}

Configuration configurationOf(const Setup& setup) {
    Configuration config;
    config.general = {setup.mode, setup.retries, setup.writeRetries, responseTimeout};
    config.general.useWriteSingle = setup.writesSingle;
    Interface& through = config.toSlaves.front();
    through.setType(setup.link);
    through.setPacket(setup.packet);
    through.endpoint.host = "host0";
    through.endpoint.serialPort = "host0";
    through.endpoint.baud = usualSpeed;
    if (setup.hasStandby)
        through.endpoint.standbyHosts = {"host1"};
    through.guardTime = guardTime;
    through.endOfMessage = 20ms;
    through.maxInFlight = setup.inFlight;
    through.disconnectAfterPass = setup.disconnectsAfterPass;
    config.devices.resize(2);
    SlaveId slaveId = 1;
    for (Device& device : config.devices) {
        device.name = "Device " + std::to_string(slaveId - 1);
        device.slaveId = slaveId++;
        device.polling = {{.maxGap = setup.gap}, true, setup.passDelay, 0ms, 300ms, setup.readsBack};
        std::vector<Register> registers;
        for (std::size_t point = 0; point < pointCount; ++point)
            registers.push_back(registerFor(static_cast<Point>(point)));
        // Each result shows which contents it was made of.
        registers.push_back(asComputed({.name = "Pair", .formula = "{Lockable} * 65536 + {Far}"}));
        registers.push_back(
            asComputed({.name = "Triple",
                        .formula = "{Pair} * 65536 + {Device " + std::to_string(2 - device.slaveId) + ": Hex}"}));
        device.model.merge(std::move(registers));
    }
    if (setup.sharesPort) {
        Interface other = through;
        config.devices[1].reachedThrough = other.name = "Other speed";
        other.endpoint.baud = otherSpeed;
        config.toSlaves.push_back(other);
    }
    return config;
}

std::string describe(const Scenario& scenario) {
    std::string text = describe(scenario.setup) + "\n";
    for (const Step& step : scenario.steps)
        text += "  " + describe(step) +
                (step.pause > 0us ? "; then " + std::to_string(step.pause.count()) + " us pass\n" : "\n");
    return text;
}

} // namespace coilbox::simulation
