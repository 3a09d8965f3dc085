#include "files/maps/map_format.h"

#include "files/text_file.h"
#include "registers/values/text.h"

namespace coilbox {
namespace {

constexpr std::size_t mostFieldColumns = 100;
constexpr std::size_t mostRemarks = 200;

} // namespace

Fields::Fields(const CsvRow& header, const CsvRow& row) : line(row.line) {
    for (std::size_t column = 0; column < row.cells.size(); ++column) {
        const std::string& heading = header.cell(column);
        if (!row.cells[column].empty())
            add(heading.empty() ? "column " + std::to_string(column + 1) : lowered(heading), row.cells[column]);
    }
}

const std::string& Fields::operator[](std::string_view key) const {
    static const std::string none;
    const auto found = std::ranges::find(all, key, &Field::key);
    if (found == all.end())
        return none;
    found->isUsed = true;
    return found->text;
}

std::string Fields::textOr(std::string_view key, std::string_view otherwise) const {
    const std::string& text = (*this)[key];
    return text.empty() ? std::string(otherwise) : text;
}

Result<std::uint64_t> Fields::whole(std::string_view key, std::uint64_t highest,
                                    std::optional<std::uint64_t> otherwise) const {
    const std::string& text = (*this)[key];
    const auto number = text.empty() ? otherwise : parseUnsigned(text);
    if (!number || *number > highest)
        return fail(ProblemId::BadValue, text, key, say("a whole number up to %1", highest));
    return *number;
}

Result<Decimal> Fields::number(std::string_view key, double otherwise) const {
    const std::string& text = (*this)[key];
    const auto number = text.empty() ? Decimal(otherwise) : Decimal::parse(text);
    if (!number)
        return fail(ProblemId::BadValue, text, key, say("a number"));
    return *number;
}

Result<std::size_t> indexOfWord(std::string_view key, std::string_view word, std::span<const std::string_view> words) {
    const auto index = indexOfName(words, word);
    if (!index)
        return fail(ProblemId::BadValue, word, key, say("one of %1", joined(words)));
    return *index;
}

StatedSheet::StatedSheet(Phrase format) : m_format(std::move(format)), m_stated{m_format.text()} {
    m_sheet.rows.push_back({0, {}});
}

std::size_t StatedSheet::device(const MapDevice& device) {
    std::vector<MapDevice>& devices = m_stated.devices;
    const auto found = std::ranges::find(devices, device);
    if (found != devices.end())
        return found - devices.begin();
    if (devices.size() == mostDevices)
        m_failure = Problem(ProblemId::OverLimit, say("devices"), mostDevices);
    else
        devices.push_back(device);
    return devices.size() - 1;
}

void StatedSheet::add(const Fields& fields, Result<std::vector<Register>> registers, std::size_t device) {
    m_registers += registers ? registers->size() : 1;
    if (m_registers > mostRegisters)
        m_failure = Problem(ProblemId::OverLimit, say("registers in a file"), mostRegisters);
    if (m_failure)
        return;
    CsvRow row{fields.line, {}};
    for (const Fields::Field& field : fields.all) {
        std::vector<std::string>& keys = m_sheet.rows.front().cells;
        const std::size_t column = std::ranges::find(keys, field.key) - keys.begin();
        if (column == mostFieldColumns)
            continue;
        if (column == keys.size())
            keys.push_back(field.key);
        m_isColumnUsed.resize(keys.size());
        m_isColumnUsed[column] = m_isColumnUsed[column] || field.isUsed;
        row.cells.resize(std::max(row.cells.size(), column + 1));
        row.cells[column] = field.text;
    }
    m_sheet.rows.push_back(std::move(row));
    m_stated.rows.push_back({std::move(registers), device});
}

void StatedSheet::add(const Fields& fields, Result<Register> reg, std::size_t device) {
    add(fields, reg.map([](const Register& only) { return std::vector{only}; }), device);
}

void StatedSheet::remark(const Problem& remark) {
    std::vector<Problem>& remarks = m_stated.remarks;
    if (remarks.size() < mostRemarks && std::ranges::count(remarks, remark) == 0)
        remarks.push_back(remark);
    else if (remarks.size() == mostRemarks)
        remarks.emplace_back(ProblemId::ImportAssumed, say("There are more remarks than are listed"));
}

void StatedSheet::showRaw(Register& reg, const Phrase& code, std::size_t line) {
    remark(Problem(ProblemId::CodeNotRun, reg.label(), code).at(lineName(line)));
    std::tie(reg.scale, reg.offset, reg.unit) = std::tuple(1, 0, "");
    reg.decimals.reset();
    reg.limits = {};
    reg.description = "Raw value: its source has " + code.text();
}

void StatedSheet::leaveOrderOpen(const Phrase& why) {
    m_stated.orderRemark = Problem(ProblemId::ImportAssumed, why);
}

Result<MapSheet> StatedSheet::take() {
    if (m_failure)
        return fail(*m_failure);
    if (m_stated.rows.empty())
        return fail(ProblemId::BadMapFile, m_format, say("it defines no registers"));
    if (m_stated.devices.empty())
        m_stated.devices.emplace_back();
    std::vector<std::string_view> unused;
    for (std::size_t column = 0; column < m_isColumnUsed.size(); ++column) {
        if (!m_isColumnUsed[column])
            unused.emplace_back(m_sheet.rows.front().cells[column]);
    }
    if (!unused.empty())
        m_stated.remarks.emplace_back(ProblemId::ColumnsUnused, oneLine(joined(unused), longestSettingText));
    m_sheet.stated = std::move(m_stated);
    return std::move(m_sheet);
}

} // namespace coilbox
