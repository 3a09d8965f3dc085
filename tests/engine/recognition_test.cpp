#include "files/library/device_library.h"
#include "registers/values/codec.h"
#include "support/rig.h"
#include "support/word_device.h"

#include <list>
#include <random>

namespace coilbox::test {
namespace {

std::shared_ptr<const KnownDevices> builtIn() {
    static const auto known = std::make_shared<const KnownDevices>(must(loadDeviceLibrary()).known);
    return known;
}

class Identifier {
public:
    Identifier(const std::string& url, IdentifyPlan::Goal goal) : m_rig(masterOf(url)) {
        m_rig.engine.stop();
        m_rig.engine.identify(m_job, {.link = m_rig.config.toSlaves.front(), .goal = goal, .known = builtIn()}, 5s);
    }

    IdentifiedDevice result() {
        const JobResult ended = m_rig.await(m_job);
        return ended.problem ? IdentifiedDevice{.evidence = {ended.problem->text()}} : m_rig.identified.at(0);
    }

private:
    Rig m_rig;
    JobId m_job{1};
};

struct Trial {
    Trial(const DeviceProfile& simulated, IdentifyPlan::Goal goal)
        : profile(simulated), slave(simulationOf(simulated)), master(slave.url(), goal) {}

    static Configuration simulationOf(const DeviceProfile& profile) {
        Configuration config = slaveOn(anyTcpPort);
        config.devices = {simulatedDevice(profile)};
        config.devices.front().slaveId = 1;
        return config;
    }

    auto requests() const { return std::ranges::count(slave.log, LogKind::Request, &LogEntry::kind); }

    const DeviceProfile& profile;
    Rig slave;
    Identifier master;
};

TEST(Recognition, EachSimulationIsItselfOrItsFamily) {
    ASSERT_GE(builtIn()->profiles.size(), 30U);
    for (const DeviceProfile& profile : builtIn()->profiles) {
        Trial trial(profile, IdentifyPlan::Goal::Anything);
        const IdentifiedDevice found = trial.master.result();
        SCOPED_TRACE(profile.key + ": " + testing::PrintToString(found.evidence));
        EXPECT_EQ(found.how, Recognition::Library);
        if (found.key.empty())
            EXPECT_EQ(found.device.name, profile.family);
        else
            EXPECT_EQ(found.key, profile.key);
        EXPECT_LE(trial.requests(), 120);
        for (const IdentifiedDevice::Value& value : found.values)
            EXPECT_EQ(value.reading.qualityName(), "good");
    }
}

TEST(Recognition, ZerosOnesAndNoiseMatchNothing) {
    std::list<ScriptedDevice> devices;
    for (const unsigned word : {0U, 1U, 0xFFFFU, 2300U})
        devices.emplace_back(
            [word](const Exchange& exchange) { answerWords(exchange, [word](unsigned) { return word; }); });
    devices.emplace_back(
        [](const Exchange& exchange) { answerWords(exchange, [](unsigned address) { return address; }); });
    for (unsigned seed = 1; seed <= 20; ++seed)
        devices.emplace_back([seed](const Exchange& exchange) {
            answerWords(exchange, [seed](unsigned address) {
                std::minstd_rand noise(seed * 65'537 + address * 2'654'435'761U);
                noise.discard(3);
                return static_cast<unsigned>(noise() >> 8 & 0xFFFF);
            });
        });
    std::list<Identifier> masters;
    for (const ScriptedDevice& device : devices)
        masters.emplace_back(device.url(), IdentifyPlan::Goal::Anything);
    for (Identifier& master : masters) {
        const IdentifiedDevice found = master.result();
        EXPECT_EQ(found.how, Recognition::Guess) << found.device.name << testing::PrintToString(found.evidence);
    }
    for (const ScriptedDevice& device : devices)
        EXPECT_LE(device.requests.size(), 2000U);
}

// A signed value that is above zero cannot be told from an unsigned one, and reads the same.
bool readsAlike(const Register& guess, const Register& truth) {
    const auto isInteger = [](const Register& reg) {
        return reg.format.kind() != ValueKind::Float && reg.format.kind() != ValueKind::Text;
    };
    const auto order = [](const Register& reg) { return reg.format.order.value_or(ByteOrder::Abcd); };
    if (truth.format.kind() == ValueKind::Text)
        return guess.format.kind() == ValueKind::Text;
    const bool isNegative = truth.value && numberOf(*truth.value) < 0.0;
    return guess.format.bytes() == truth.format.bytes() && order(guess) == order(truth) &&
           (guess.format.type == truth.format.type || (isInteger(guess) && isInteger(truth) && !isNegative));
}

TEST(Guessing, NineOfTenTypesAreRightWithoutTheLibrary) {
    // A few at a time, since the simulations move on this one thread for as long as they exist.
    constexpr std::size_t atOnce = 10;
    std::span<const DeviceProfile> waiting = builtIn()->profiles;
    std::list<Trial> trials;
    const auto startMore = [&] {
        for (; trials.size() < atOnce && !waiting.empty(); waiting = waiting.subspan(1))
            trials.emplace_back(waiting.front(), IdentifyPlan::Goal::Guess);
    };
    std::size_t right = 0;
    std::size_t all = 0;
    std::string misses;
    for (startMore(); !trials.empty(); trials.pop_front(), startMore()) {
        Trial& trial = trials.front();
        const std::vector<Register> guesses = trial.master.result().device.model.registers;
        for (const Register& truth : trial.profile.device.model.registers) {
            const auto guess = std::ranges::find(guesses, truth.location, &Register::location);
            ++all;
            if (guess != guesses.end() && readsAlike(*guess, truth))
                ++right;
            else
                misses += trial.profile.key + " " + describe(truth.location) + " " + typeName(truth.format) + " as " +
                          (guess == guesses.end() ? "nothing" : typeName(guess->format)) + "\n";
        }
        EXPECT_LE(trial.requests(), 2000) << trial.profile.key;
    }
    RecordProperty("right", std::to_string(right) + " of " + std::to_string(all));
    EXPECT_GE(10 * right, 9 * all) << misses;
}

} // namespace
} // namespace coilbox::test
