#pragma once

#include <optional>
#include <string>

namespace coilbox::simulation {

// The rules of docs/architecture.md, by their numbers there.
enum class Rule {
    KeepsWorking, // every job ends, and nothing spins
    OneDeviceOneTime,
    NothingStaysGood,
    LineRemembers,
    NumberAsGiven,
    OneHostInOrder,
    NeverArrivesLater,
    HonestResult,
    ReadOnly,
    ComputedFromOnePass,
};

struct Violation {
    Rule rule;
    std::string what;
};

// Keeps the first one.
class Findings {
public:
    template <typename What>
    void require(bool holds, Rule rule, const What& what) {
        if (!holds && !first)
            first.emplace(Violation{rule}).what = what();
    }

    std::optional<Violation> first;
};

} // namespace coilbox::simulation
