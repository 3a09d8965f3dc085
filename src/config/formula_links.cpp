#include "config/formula_links.h"

#include "config/formula_text.h"
#include "registers/values/text.h"

#include <numeric>

namespace coilbox {
namespace {

using FormulaIndex = std::map<RegisterPlace, std::size_t>;

FormulaIndex computedAmong(std::span<const LinkedFormula> formulas) {
    FormulaIndex computed;
    for (std::size_t i = 0; i < formulas.size(); ++i) {
        if (formulas[i].use == LinkedFormula::Use::Computed)
            computed[{formulas[i].device, formulas[i].index}] = i;
    }
    return computed;
}

std::vector<LinkedFormula> unorderedFormulas(const Configuration& config) {
    using enum LinkedFormula::Use;
    std::vector<LinkedFormula> formulas;
    for (std::size_t device = 0; device < config.devices.size(); ++device) {
        const std::vector<Register>& registers = config.devices[device].model.registers;
        for (std::size_t i = 0; i < registers.size(); ++i) {
            if (registers[i].usesFormula())
                formulas.push_back({registers[i].isComputed() ? Computed : Motion, device, i, registers[i].formula});
        }
    }
    for (std::size_t i = 0; i < config.alarms.size(); ++i) {
        if (const AlarmRule& rule = config.alarms[i]; rule.usesFormula())
            formulas.push_back({Alarm, config.placeOfDevice(rule.device), i, rule.formula});
    }
    RegisterNames names(config);
    for (LinkedFormula& formula : formulas)
        formula.inputs = names.inputsOf(formula.device, formula.text);
    return formulas;
}

// A depth-first walk with a path of its own, since a chain may be thousands long.
class FormulaOrder {
public:
    FormulaOrder(const Configuration& config, std::vector<LinkedFormula> formulas)
        : m_config(config), m_formulas(std::move(formulas)), m_computed(computedAmong(m_formulas)),
          m_states(m_formulas.size()) {}

    std::vector<LinkedFormula> take() {
        for (std::size_t first = 0; first < m_formulas.size(); ++first) {
            for (enter(first); !m_path.empty();)
                advance();
        }
        return std::move(m_ordered);
    }

private:
    enum class State : std::uint8_t { Waiting, OnPath, Placed };
    struct Step {
        std::size_t formula;
        std::size_t nextInput = 0;
    };

    void enter(std::size_t formula) {
        if (m_states[formula] == State::OnPath)
            return breakCircle(formula);
        if (m_states[formula] == State::Waiting) {
            m_states[formula] = State::OnPath;
            m_path.push_back({formula});
        }
    }

    void advance() {
        Step& step = m_path.back();
        const LinkedFormula& formula = m_formulas[step.formula];
        if (!formula.inputs || step.nextInput == formula.inputs->size()) {
            m_states[step.formula] = State::Placed;
            m_ordered.push_back(formula);
            m_path.pop_back();
        } else if (const auto used = m_computed.find((*formula.inputs)[step.nextInput++]); used != m_computed.end()) {
            enter(used->second);
        }
    }

    void breakCircle(std::size_t first) {
        constexpr std::size_t mostNamed = 10;
        const std::span<const Step> circle(std::ranges::find(m_path, first, &Step::formula), m_path.end());
        std::string names;
        for (const Step& step : circle.first(std::min(circle.size(), mostNamed)))
            names += m_formulas[step.formula].label(m_config) + " → ";
        const Problem problem(ProblemId::FormulaCircle,
                              names + (circle.size() > mostNamed ? "..." : m_formulas[first].label(m_config)));
        for (const Step& step : circle)
            m_formulas[step.formula].inputs = fail(problem);
    }

    const Configuration& m_config;
    std::vector<LinkedFormula> m_formulas;
    FormulaIndex m_computed;
    std::vector<State> m_states;
    std::vector<Step> m_path;
    std::vector<LinkedFormula> m_ordered;
};

std::span<const RegisterPlace> inputsIfAny(const LinkedFormula& formula) {
    return formula.inputs ? std::span(*formula.inputs) : std::span<const RegisterPlace>();
}

// Joins numbers into groups, each of which is known by one of them.
class JoinedGroups {
public:
    explicit JoinedGroups(std::size_t count) : m_leaders(count) { std::iota(m_leaders.begin(), m_leaders.end(), 0); }

    std::size_t leaderOf(std::size_t member) {
        while (m_leaders[member] != member)
            member = m_leaders[member] = m_leaders[m_leaders[member]];
        return member;
    }
    void join(std::size_t one, std::size_t other) { m_leaders[leaderOf(one)] = leaderOf(other); }

private:
    std::vector<std::size_t> m_leaders;
};

} // namespace

void RegisterNames::addNamed(std::vector<RegisterPlace>& found, std::size_t device, std::string_view name) {
    const auto [entry, isNew] = m_byDevice.try_emplace(device);
    const std::vector<Register>& registers = m_config.devices[device].model.registers;
    for (std::size_t i = 0; isNew && i < registers.size(); ++i) {
        if (!registers[i].name.empty())
            entry->second.emplace(registers[i].name, i);
    }
    for (auto [each, end] = entry->second.equal_range(name); each != end; ++each)
        found.push_back({device, each->second});
}

std::vector<RegisterPlace> RegisterNames::find(std::size_t owner, std::string_view name) {
    std::vector<RegisterPlace> found;
    addNamed(found, owner, name);
    // Both names may hold colons.
    for (std::size_t colon = name.find(':'); colon != std::string_view::npos; colon = name.find(':', colon + 1)) {
        if (const Device* device = findByName(m_config.devices, trimmed(name.substr(0, colon))))
            addNamed(found, device - m_config.devices.data(), trimmed(name.substr(colon + 1)));
    }
    return found;
}

Result<std::vector<RegisterPlace>> RegisterNames::inputsOf(std::size_t owner, std::string_view formula) {
    const Result<std::vector<FormulaToken>> tokens = tokensOf(formula);
    COILBOX_TRY(tokens);
    std::vector<RegisterPlace> inputs;
    std::set<std::string_view> seen;
    for (const FormulaToken& token : *tokens) {
        if (token.kind != FormulaToken::Kind::Register || !seen.insert(token.registerName()).second)
            continue;
        const auto mistake = [&](ProblemId id) { return fail(mistakeAt(id, formula, token.start, token.text)); };
        const std::vector<RegisterPlace> found = find(owner, token.registerName());
        if (found.size() != 1)
            return mistake(found.empty() ? ProblemId::FormulaUnknownName : ProblemId::FormulaAmbiguousName);
        if (inputs.emplace_back(found.front()).in(m_config).format.kind() == ValueKind::Text)
            return mistake(ProblemId::FormulaNotANumber);
    }
    return inputs;
}

std::optional<std::string> RegisterNames::nameOf(std::size_t owner, RegisterPlace place, bool withDevice) {
    const std::string& own = place.in(m_config).name;
    std::string name = withDevice || place.device != owner ? m_config.devices[place.device].name + ": " + own : own;
    return suitsFormulas(name) && find(owner, name) == std::vector{place} ? std::optional(std::move(name))
                                                                          : std::nullopt;
}

std::string LinkedFormula::label(const Configuration& config) const {
    if (use == Use::Alarm)
        return config.alarms[index].name;
    const Register& reg = RegisterPlace{device, index}.in(config);
    return (config.devices.size() > 1 ? config.devices[device].name + ": " : "") +
           (reg.name.empty() ? describe(reg.location) : reg.name);
}

bool hasFormulas(const Configuration& config) {
    return !config.alarms.empty() || std::ranges::any_of(config.devices, [](const Device& device) {
        return std::ranges::any_of(device.model.registers, &Register::usesFormula);
    });
}

std::vector<LinkedFormula> linkedFormulas(const Configuration& config) {
    return FormulaOrder(config, unorderedFormulas(config)).take();
}

std::vector<Problem> brokenFormulas(const Configuration& config) {
    std::vector<Problem> problems;
    for (const LinkedFormula& formula : linkedFormulas(config)) {
        if (!formula.inputs)
            problems.push_back(formula.inputs.error().at(formula.label(config)));
    }
    return problems;
}

std::vector<FormulaFamily> formulaFamilies(const Configuration& config) {
    std::vector<LinkedFormula> formulas = linkedFormulas(config);
    std::erase_if(formulas, [&config](const LinkedFormula& formula) {
        return formula.use == LinkedFormula::Use::Motion ||
               (formula.use == LinkedFormula::Use::Alarm && !config.alarms[formula.index].enabled);
    });
    const FormulaIndex computed = computedAmong(formulas);
    JoinedGroups groups(formulas.size());
    for (std::size_t i = 0; i < formulas.size(); ++i) {
        for (const RegisterPlace input : inputsIfAny(formulas[i])) {
            if (const auto used = computed.find(input); used != computed.end())
                groups.join(i, used->second);
        }
    }
    std::vector<FormulaFamily> families(formulas.size());
    for (std::size_t i = 0; i < formulas.size(); ++i) {
        FormulaFamily& family = families[groups.leaderOf(i)];
        for (const RegisterPlace input : inputsIfAny(family.members.emplace_back(formulas[i]))) {
            if (!computed.contains(input))
                family.inputs.insert(input);
        }
    }
    std::erase_if(families, [](const FormulaFamily& family) { return family.members.empty(); });
    return families;
}

// A shorter interval would make Write on poll write more often than was asked for.
bool keepsPace(const Register& input) {
    return input.interval != readOnce && input.location.table < Table::File &&
           !(input.writeOnPoll && input.interval.count() > 0);
}

std::shared_ptr<const Configuration> withInputsInStep(std::shared_ptr<const Configuration> config) {
    std::map<RegisterPlace, std::size_t> numbers;
    std::vector<std::pair<std::size_t, std::size_t>> together;
    for (const FormulaFamily& family : formulaFamilies(*config)) {
        std::map<std::size_t, std::size_t> firstOfDevice;
        for (const RegisterPlace input : family.inputs) {
            if (!keepsPace(input.in(*config)))
                continue;
            const std::size_t number = numbers.try_emplace(input, numbers.size()).first->second;
            together.emplace_back(number, firstOfDevice.try_emplace(input.device, number).first->second);
        }
    }
    JoinedGroups groups(numbers.size());
    for (const auto& [one, other] : together)
        groups.join(one, other);
    std::vector<Milliseconds> shortest(numbers.size(), readOnce);
    for (const auto& [input, number] : numbers) {
        Milliseconds& interval = shortest[groups.leaderOf(number)];
        interval = std::min(interval, input.in(*config).interval);
    }
    std::shared_ptr<Configuration> inStep;
    for (const auto& [input, number] : numbers) {
        const Milliseconds interval = shortest[groups.leaderOf(number)];
        if (interval == input.in(*config).interval)
            continue;
        inStep = inStep ? inStep : std::make_shared<Configuration>(*config);
        inStep->devices[input.device].model.registers[input.index].interval = interval;
    }
    return inStep ? inStep : std::move(config);
}

} // namespace coilbox
