#include "files/import/trial.h"

#include "files/import/register_parts.h"
#include "registers/presentation.h"
#include "registers/values/codec.h"

namespace coilbox {
namespace {

using TrialTopic = Ambiguity::Topic;

constexpr std::size_t triedRows = 6;
// Each answer is an import of its own.
constexpr std::size_t rowsConsidered = 600;

bool isUnsettled(const Import& import, TrialTopic topic) {
    return std::ranges::count(import.ambiguities, topic, &Ambiguity::topic) > 0;
}

template <typename Choice>
void multiply(std::vector<ImportChoices>& all, std::optional<Choice> ImportChoices::*field, std::vector<Choice> options,
              Choice present) {
    std::erase(options, present);
    options.insert(options.begin(), present);
    std::vector<ImportChoices> more;
    for (ImportChoices choices : all) {
        for (const Choice option : options) {
            choices.*field = option;
            more.push_back(choices);
        }
    }
    all = std::move(more);
}

// The present reading comes first, so that it stays ahead of one that is only as good.
std::vector<ImportChoices> answersTo(const Import& import, const ImportChoices& choices) {
    using enum AddressConvention;
    std::vector<ImportChoices> all{choices};
    const bool countsFromOpen = import.addresses && isUnsettled(import, TrialTopic::Addresses);
    if (countsFromOpen)
        multiply(all, &ImportChoices::addresses, {Wire, OneBased}, *import.addresses);
    // Plain numbers need a table where references have their own.
    if ((import.table && !choices.table && !holdsBits(*import.table)) ||
        (countsFromOpen && import.addresses == Modicon && !import.layout.column(Role::Table) && !choices.table))
        multiply(all, &ImportChoices::table, {Table::Holding, Table::Input}, import.table.value_or(Table::Holding));
    if (import.order && !choices.order) {
        const auto asksOrder = [](const Ambiguity& each) { return each.topic == TrialTopic::Order && each.isOpen(); };
        std::vector orders{ByteOrder::Abcd, ByteOrder::Cdab, ByteOrder::Badc, ByteOrder::Dcba};
        orders.resize(std::ranges::any_of(import.ambiguities, asksOrder) ? 4 : 2);
        multiply(all, &ImportChoices::order, orders, *import.order);
    }
    if (import.scale && !choices.scale && !import.layout.isExport())
        multiply(all, &ImportChoices::scale, {ScaleDirection::Multiply, ScaleDirection::Divide}, *import.scale);
    return all;
}

bool canBeTried(const Register& reg) {
    const std::size_t bytes = reg.format.bytes();
    return (reg.location.table == Table::Holding || reg.location.table == Table::Input) && !reg.writeOnly &&
           !reg.scaleRegister && !reg.format.liesApart() && !reg.format.isPartial() &&
           reg.format.kind() != ValueKind::Text && (bytes == 2 || bytes == 4 || bytes == 8);
}

// Rows with telling units, and among them wide and scaled ones, each of another kind if there are enough.
std::vector<std::size_t> tellingRows(const Import& import, std::size_t device) {
    std::vector<std::pair<int, std::size_t>> ranked;
    std::map<std::tuple<std::string, bool, bool>, int> seen;
    for (std::size_t i = 0; i < import.registers.size(); ++i) {
        const Register& reg = import.registers[i];
        if (!canBeTried(reg) || import.origins[i].device != device)
            continue;
        const bool isWide = hasWordOrder(reg.format);
        const int alike = seen[{reg.unit, isWide, reg.scale != 1}]++;
        const int worth = (hasTypicalValues(reg.unit) ? 6
                           : reg.unit.empty()         ? 0
                                                      : 2) +
                          (isWide ? 3 : 0) + (reg.scale != 1 ? 2 : 0);
        ranked.emplace_back(4 * alike - worth, import.origins[i].row);
    }
    std::ranges::sort(ranked);
    std::vector<std::size_t> rows;
    for (std::size_t i = 0; i < std::min(ranked.size(), triedRows); ++i)
        rows.push_back(ranked[i].second);
    std::ranges::sort(rows);
    return rows;
}

std::size_t readFor(const Register& reg, const Device& device, SlaveId slaveId, std::vector<Command>& reads) {
    const std::size_t bytes = reg.format.bytes();
    const Command read{.name = "Try on Device: " + describe(reg.location) + ", " + std::to_string(bytes) + " bytes",
                       .device = device.name,
                       .function = reg.location.table == Table::Input ? FunctionCode::ReadInputRegisters
                                                                      : FunctionCode::ReadHoldingRegisters,
                       .slaveId = slaveId,
                       .format = {bytes == 2   ? ValueType::Uint16
                                  : bytes == 4 ? ValueType::Uint32
                                               : ValueType::Uint64},
                       .address = static_cast<std::uint16_t>(reg.location.address)};
    const auto index = static_cast<std::size_t>(std::ranges::find(reads, read) - reads.begin());
    if (index == reads.size())
        reads.push_back(read);
    return index;
}

void judge(TrialValue& value, const Result<Bytes>& response, const ValueLayout& layout) {
    constexpr std::size_t beforeData = 2;
    const Register& reg = value.reg;
    Result<Value> content =
        !response ? fail(response.error())
        : response->size() != beforeData + wireSize(reg.format, layout)
            ? fail(ProblemId::BadValue, response->size(), say("the response's size"), say("that of the value"))
            : decodeValue(reg.format, layout, ByteView(*response).subspan(beforeData));
    if (!content) {
        value.problem = content.error();
        value.plausibility = Plausibility::Unlikely;
        return;
    }
    value.text = shownText(reg, *content) + (reg.unit.empty() ? "" : " " + reg.unit);
    value.plausibility = plausibilityOf(reg, *content);
}

} // namespace

bool Trial::hasWinner() const {
    return answers.size() > 1 && answers[0].score > 0 && answers[0].score > answers[1].score;
}

Trial planTrial(const MapSheet& whole, const Device& device, const ImportChoices& choices) {
    const Import present = interpretMap(whole, device, choices);
    if (present.registers.empty())
        return {};
    const auto own = std::ranges::find(present.devices, device.slaveId, &MapDevice::slaveId);
    const std::size_t slave =
        own == present.devices.end() ? present.origins.front().device : own - present.devices.begin();
    const SlaveId slaveId =
        present.devices.size() > 1 ? present.devices[slave].slaveId.value_or(device.slaveId) : device.slaveId;
    MapSheet sheet = whole;
    if (!sheet.stated && present.devices.size() == 1)
        sheet.rows.resize(std::min(sheet.rows.size(), present.origins.front().row + rowsConsidered));
    const std::vector<std::size_t> rows = tellingRows(interpretMap(sheet, device, choices), slave);

    Trial trial;
    for (const ImportChoices& answer : answersTo(present, choices)) {
        const Import import = interpretMap(sheet, device, answer);
        std::vector<TrialValue> values;
        for (const std::size_t row : rows) {
            const auto found = std::ranges::find(import.origins, row, &RegisterOrigin::row);
            if (found != import.origins.end() && canBeTried(import.registers[found - import.origins.begin()]))
                values.push_back({import.registers[found - import.origins.begin()]});
        }
        const auto readsAlike = [&values](const TrialAnswer& other) {
            return std::ranges::equal(values, other.values, {}, &TrialValue::reg, &TrialValue::reg);
        };
        if (values.size() < rows.size() || std::ranges::any_of(trial.answers, readsAlike))
            continue;
        for (TrialValue& value : values)
            value.read = readFor(value.reg, device, slaveId, trial.reads);
        trial.answers.push_back({answer, std::move(values)});
    }
    if (trial.answers.size() < 2)
        return {};
    // A question on which the rows have no bearing stays open.
    const auto settle = [&]<typename Choice>(TrialTopic topic, std::optional<Choice> ImportChoices::*field) {
        const auto differs = [&](const TrialAnswer& each) {
            return each.choices.*field != trial.answers.front().choices.*field;
        };
        if (std::ranges::any_of(trial.answers, differs))
            trial.topics.insert(topic);
        for (TrialAnswer& answer : trial.topics.contains(topic) ? std::span<TrialAnswer>() : std::span(trial.answers))
            answer.choices.*field = choices.*field;
    };
    settle(TrialTopic::Addresses, &ImportChoices::addresses);
    settle(TrialTopic::Table, &ImportChoices::table);
    settle(TrialTopic::Order, &ImportChoices::order);
    settle(TrialTopic::Scale, &ImportChoices::scale);
    return trial;
}

void judgeTrial(Trial& trial, std::span<const Result<Bytes>> responses, const ValueLayout& layout) {
    constexpr std::array points{-3, 0, 1, 3};
    for (TrialAnswer& answer : trial.answers) {
        answer.score = 0;
        for (TrialValue& value : answer.values) {
            judge(value, responses[value.read], layout);
            answer.score += points[static_cast<std::size_t>(value.plausibility)];
        }
    }
    std::ranges::stable_sort(trial.answers, std::greater(), &TrialAnswer::score);
}

} // namespace coilbox
