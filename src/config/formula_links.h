#pragma once

#include "config/configuration.h"

#include <map>
#include <unordered_map>

// Which registers a configuration's formulas mean.
namespace coilbox {

struct RegisterPlace {
    std::size_t device = 0;
    std::size_t index = 0;

    const Register& in(const Configuration& config) const { return config.devices[device].model.registers[index]; }
    auto operator<=>(const RegisterPlace&) const = default;
};

// Finds registers by the names that formulas have for them. The configuration must outlive it.
class RegisterNames {
public:
    explicit RegisterNames(const Configuration& config) : m_config(config) {}

    // "Level" is one of the owner's, and "Tank 2: Level" that device's. Several if the name is not unique.
    std::vector<RegisterPlace> find(std::size_t owner, std::string_view name);
    // One for each of registerNamesIn().
    Result<std::vector<RegisterPlace>> inputsOf(std::size_t owner, std::string_view formula);
    // Nothing if no name would find just this one.
    std::optional<std::string> nameOf(std::size_t owner, RegisterPlace place, bool withDevice = false);

private:
    void addNamed(std::vector<RegisterPlace>& found, std::size_t device, std::string_view name);

    const Configuration& m_config;
    std::map<std::size_t, std::unordered_multimap<std::string_view, std::size_t>> m_byDevice;
};

struct LinkedFormula {
    enum class Use : std::uint8_t { Computed, Alarm, Motion };

    Use use;
    std::size_t device;
    std::size_t index; // of the register, or of the alarm
    std::string_view text;
    Result<std::vector<RegisterPlace>> inputs = {};

    // "Meter: Power"
    std::string label(const Configuration& config) const;
};

bool hasFormulas(const Configuration& config);
// Each comes after the computed values that it uses. Those in a circle have that problem in place of inputs.
std::vector<LinkedFormula> linkedFormulas(const Configuration& config);
// For those that cannot be worked out, each with its label for a place.
std::vector<Problem> brokenFormulas(const Configuration& config);

// Computed values and alarms that use each other's results. All of them must see the same pass of a device.
struct FormulaFamily {
    std::vector<LinkedFormula> members;
    std::set<RegisterPlace> inputs; // those that are not computed
};
std::vector<FormulaFamily> formulaFamilies(const Configuration& config);

// Whether polling brings it again and again, so that it can come in one pass with other inputs.
bool keepsPace(const Register& input);
// The same configuration, unless inputs that belong together have different intervals. These get the shortest.
std::shared_ptr<const Configuration> withInputsInStep(std::shared_ptr<const Configuration> config);

} // namespace coilbox
