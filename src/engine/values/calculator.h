#pragma once

#include "config/formula.h"
#include "config/formula_links.h"
#include "engine/values/formula_device.h"

#include <deque>

namespace coilbox {

class Journal;

// Works out computed values, and the formulas of alarms. It takes over a real device's readings only at the end of a
// pass that brought all that a family of formulas needs. That an input is no longer good counts at once.
class Calculator {
public:
    // What an alarm's formula gives. Nothing while it cannot be worked out.
    struct Verdict {
        std::optional<double> result;
        std::optional<double> firstInput;
    };
    struct Callbacks {
        std::function<void(std::size_t alarm, const Verdict&)> judged;
        // The end of another device's reads has renewed these computed values.
        std::function<void(std::size_t device, const std::vector<RegisterId>&)> renewed;
    };

    Calculator(Journal& journal, Callbacks callbacks) : m_journal(journal), m_callbacks(std::move(callbacks)) {}
    ~Calculator();

    // Until configure(), while the devices are changed or replaced.
    void suspend() { m_isSuspended = true; }
    // The devices are in the configuration's order.
    void configure(const Configuration& config, std::vector<FormulaDevice*> devices);
    void setRunning(bool isRunning);

    // In Slave mode: after values have changed, and once a second for the formulas that depend on time.
    void catchUp();
    void tick();
    bool needsTicks() const;
    // For those who want the exact state at this moment.
    void expire();
    // With the device's registers that the computed ones among them need.
    std::vector<RegisterId> withInputs(std::size_t device, std::vector<RegisterId> ids) const;

private:
    // A value as formulas have it.
    struct Slot {
        Reading reading = {};
        std::optional<double> number = {};
        Instant seenAt = {};
        Instant expires = Instant::max();
        bool isChanged = false;
    };
    struct Leaf {
        std::size_t device;
        std::optional<std::size_t> index; // none for the pass itself, which drives a formula without registers
        bool keepsPace = false;
        Slot slot = {};
    };
    struct Node {
        LinkedFormula::Use use;
        RegisterPlace place; // for an alarm, the index is its rule's
        std::string label;
        std::uint64_t seed;
        Result<Formula> formula;
        std::vector<std::string> names = {};
        std::vector<const Slot*> inputs = {};
        Slot slot = {};
        std::optional<Instant> lastTime = {};
        std::uint64_t evaluations = 0;
        bool usesWriteOnPoll = false;
    };
    struct Family {
        std::deque<Leaf> leaves;
        std::deque<Node> nodes; // each after those that it uses
        bool isDirty = false;
    };
    struct Source {
        FormulaDevice* device;
        DeviceMapPtr map;
        std::vector<Family*> families = {};
        std::unordered_multimap<std::size_t, std::pair<Family*, Leaf*>> leaves = {};
    };
    enum class Occasion : std::uint8_t { Change, Tick, Fresh };

    bool isUnchanged(const Configuration& config, std::span<FormulaDevice* const> devices) const;
    void build(const Configuration& config);
    void addFamily(const Configuration& config, const FormulaFamily& plan);
    Slot& addLeaf(Family& family, Leaf leaf);

    void changed(std::size_t device, std::size_t index);
    void settle(std::size_t device, std::optional<Instant> since);
    bool cameTogether(const Family& family, std::size_t device, std::optional<Instant> since) const;
    void takeOver(Leaf& leaf);
    static void outdate(Leaf& leaf);

    void evaluate(Family& family, Occasion occasion);
    void evaluate(Node& node, Occasion occasion);
    void calculate(Node& node);
    void conclude(Node& node, Quality quality, std::shared_ptr<const Problem> problem = {});

    Journal& m_journal;
    Callbacks m_callbacks;
    std::vector<Source> m_sources;
    std::deque<Family> m_families;
    std::vector<Family*> m_dirty;
    std::vector<AlarmRule> m_alarms;
    std::vector<Formula::Input> m_arguments; // kept for its capacity
    std::map<std::size_t, std::vector<RegisterId>> m_renewed;
    std::optional<std::size_t> m_settling;
    std::uint32_t m_seed = 0;
    Instant m_start;
    Instant m_nextExpiry = Instant::max();
    bool m_simulates = false;
    bool m_isRunning = false;
    bool m_isSuspended = false;
    Reminder m_reminder{[this] { expire(); }};
};

} // namespace coilbox
