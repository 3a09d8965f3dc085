#pragma once

#include "engine/api/test_plan.h"

namespace coilbox {

struct ScanPlan {
    Interface link;
    std::vector<SlaveId> slaveIds;
    // Of a serial line. Empty for the link's own.
    std::vector<std::uint32_t> speeds = {};
    std::vector<Parity> parities = {};
    std::vector<std::string> hosts = {}; // in place of the link's
    bool endsAtFirstSlave = false;       // of each host
};

inline constexpr std::size_t mostScannedHosts = 4096;
// The IDs that devices come with, the commonest first.
inline constexpr std::array<SlaveId, 6> likelySlaveIds{1, 255, 0, 126, 247, 100};

// "10.0.0.1-254, 10.0.1.0/24, plc"
Result<std::vector<std::string>> parseHosts(std::string_view list);
// No IDs means the usual ones: 1 to 247, or for a list of hosts the first of the likely ones that answers.
Result<ScanPlan> planScan(const Interface& link, std::string_view ids, std::string_view hosts);

Result<std::vector<std::uint32_t>> parseSpeeds(std::string_view list);
Result<std::vector<Parity>> parseParities(std::string_view list);

inline constexpr std::uint16_t usualSurveyStep = 16;

struct SurveyPlan {
    Interface link;
    SlaveId slaveId = 1;
    std::vector<Table> tables{standardTables.begin(), standardTables.end()};
    std::uint16_t lastAddress = 0xFFFF;
    std::uint16_t step = usualSurveyStep; // between the addresses that are tried in a gap
};

struct KnownDevices;

struct IdentifyPlan {
    enum class Goal : std::uint8_t {
        WayIn,   // with the least change to the settings
        SunSpec, // with the settings as they are
        Anything,
        Profile,
        Guess,
        ThoroughGuess,
    };

    Interface link;
    SlaveId slaveId = 1; // tried first
    Goal goal = Goal::Anything;
    bool triesOtherIds = true;
    std::shared_ptr<const KnownDevices> known = {};
    std::string profileKey = {};
    std::set<SlaveId> takenIds = {}; // of other devices on the line
};

// Without its guesses: a plain register for each word.
Device asPlainWords(Device guessed);

// Returns its index. It takes the place of the device at `placeholder`, and it adds to one that is the same slave
// without replacing a register that has a name.
std::size_t addFoundDevice(Configuration& config, Device device, Interface link,
                           std::optional<std::size_t> placeholder = {});
std::optional<std::size_t> findSameSlave(const Configuration& config, SlaveId slaveId, const Interface& link);
// Whether nobody has worked on its registers.
bool hasOnlyPlainWords(const Device& device);
// Other devices keep the interface as it is. Another slave ID costs the device its password, which would otherwise be
// written to a slave that nobody has chosen.
void applyWayIn(Configuration& config, std::size_t device, const FoundSlave& found);

// A register for each address that was found, and the slave's limit on a request.
Device deviceOfSurvey(SlaveId slaveId, std::span<const SurveyedTable> tables);
// "largest block 60", or why the table has no ranges.
Phrase summaryOf(const SurveyedTable& table);

} // namespace coilbox
