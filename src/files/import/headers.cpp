#include "files/import/headers.h"

#include "config/tag_address.h"
#include "files/import/spellings.h"
#include "registers/values/text.h"

#include <cmath>

namespace coilbox {
namespace {

constexpr std::size_t rowsSearchedForHeader = 100;
constexpr std::size_t mostRowsWeighed = 2000;

constexpr RoleInfo roles[] = {
    {Role::Address, "address", translatable("Address"), Term::Address},
    {Role::EndAddress, "end", translatable("End address"), Term::EndAddress},
    {Role::Bit, "bit", translatable("Bit"), Term::Bit},
    {Role::Count, "count", translatable("Register count"), Term::Count},
    {Role::Table, "table", translatable("Table"), Term::Table},
    {Role::File, "file", translatable("File"), {}, "file"},
    {Role::Name, "name", translatable("Name"), Term::Name},
    {Role::Description, "description", translatable("Description"), Term::Description},
    {Role::Type, "type", translatable("Type"), Term::Type},
    {Role::Order, "order", translatable("Byte order"), Term::Order},
    {Role::Unit, "unit", translatable("Unit"), Term::Unit},
    {Role::Scale, "scale", translatable("Scale"), Term::Scale},
    {Role::Decimals, "decimals", translatable("Decimal places"), Term::Decimals},
    {Role::Offset, "offset", translatable("Offset"), Term::Offset},
    {Role::Access, "access", translatable("Access"), Term::Access},
    {Role::ReadOnly, "read-only", translatable("Read only"), {}, "readonly"},
    {Role::SlaveId, "id", translatable("Slave ID"), Term::SlaveId},
    {Role::Sign, "sign", translatable("Signed or not"), Term::Sign},
    {Role::Group, "group", translatable("Group"), Term::Group},
    {Role::Names, "names", translatable("Value names"), {}, "valuenames"},
    {Role::BitNames, "bit-names", translatable("Bit names"), {}, "bitnames"},
    {Role::Value, "value", translatable("Value"), {}, "value"},
    {Role::Min, "min", translatable("Minimum"), {}, "min"},
    {Role::Max, "max", translatable("Maximum"), {}, "max"},
    {Role::Radix, "radix", translatable("Radix"), {}, "radix"},
    {Role::Write, "write", translatable("Modsak's Write"), {}, "write|rw"},
    {Role::Sentinel, "sentinel", translatable("No-value marker"), {}, "novalue"},
    {Role::WriteFunction, "write-function", translatable("Write function"), {}, "writefunction"},
    {Role::WriteOnly, "write-only", translatable("Write only"), {}, "writeonly"},
    {Role::Staged, "staged", translatable("Staged"), {}, "staged"},
    {Role::Simulation, "simulation", translatable("Simulation"), {}, "simulation"},
    {Role::Interval, "interval", translatable("Interval"), {}, "interval"},
    {Role::Words, "words", translatable("Word addresses"), {}, "wordaddresses|words"},
    {Role::ScaleRegister, "scale-register", translatable("Scale register"), {}, "scaleregister"},
    {Role::AddressBase, "address-base", translatable("Address base"), {}, "addressbase"},
    {Role::Encoding, "encoding", translatable("Encoding"), {}, "encoding"},
    {Role::ShownDecimals, "shown-decimals", translatable("Shown decimals"), {}, "showndecimals"},
};

// How much a row looks like a header.
struct HeaderLook {
    double score = 0;
    std::size_t knownCells = 0;
    double address = 0;
    std::size_t addressColumn = 0;
};

HeaderLook lookOf(const CsvRow& row) {
    constexpr std::size_t mostCellsWeighed = 100;
    HeaderLook look;
    if (std::ranges::any_of(row.cells, isPlainNumber))
        return look;
    for (std::size_t column = 0; column < std::min(row.cells.size(), mostCellsWeighed); ++column) {
        if (row.cells[column].empty())
            continue;
        const std::string words = wordsOf(row.cells[column]);
        double best = 0;
        for (const RoleInfo& info : roles)
            best = std::max(best, headerScore(words, info.role));
        look.score += std::floor(best);
        look.knownCells += best >= exactly ? 1 : 0;
        if (const double address = headerScore(words, Role::Address); address > look.address)
            std::tie(look.address, look.addressColumn) = std::pair(address, column);
    }
    return look;
}

bool isAddress(const std::string& cell) {
    return parseAddressCell(cell, false) || parseTag(cell, {});
}

// One has known words where the other has none, or repeats it, as merged cells leave it.
bool belongTogether(const CsvRow& header, const CsvRow& other) {
    const HeaderLook look = lookOf(other);
    const auto limits = std::ranges::count_if(other.cells, [](const std::string& cell) {
        return cell.size() < 20 && (hasTerm(wordsOf(cell), Term::Minimum) || hasTerm(wordsOf(cell), Term::Maximum));
    });
    if ((look.knownCells == 0 && limits < 2) || filledCells(other) < 2 || std::ranges::any_of(other.cells, isAddress) ||
        std::max(header.line, other.line) - std::min(header.line, other.line) > 1 || header.cells == other.cells)
        return false;
    const CsvRow& top = header.line < other.line ? header : other;
    const CsvRow& bottom = header.line < other.line ? other : header;
    bool spans = false;
    for (std::size_t column = 0; column < std::max(top.cells.size(), bottom.cells.size()); ++column)
        spans |= top.cell(column).empty() ? !bottom.cell(column).empty()
                                          : top.cell(column) == bottom.cell(column) || bottom.cell(column).empty();
    return spans && (look.knownCells > 1 || &bottom == &other);
}

HeaderRows withSecondRow(const CsvTable& table, std::size_t row) {
    if (row + 1 < table.rows.size() && belongTogether(table.rows[row], table.rows[row + 1]))
        return {row, row + 1};
    return {row > 0 && belongTogether(table.rows[row], table.rows[row - 1]) ? row - 1 : row, row};
}

std::optional<std::size_t> findKnownHeader(const CsvTable& table) {
    std::vector<HeaderLook> looks;
    for (const CsvRow& row : std::span(table.rows).first(std::min(table.rows.size(), rowsSearchedForHeader))) {
        const HeaderLook look = lookOf(row);
        looks.push_back(look.address >= (filledCells(row) > 1 ? 1 : exactly) ? look : HeaderLook());
    }
    const auto best = std::ranges::max_element(looks, {}, &HeaderLook::score);
    if (best == looks.end() || best->score == 0)
        return std::nullopt;
    // An earlier table may have fewer columns.
    const auto bestRow = static_cast<std::size_t>(best - looks.begin());
    for (std::size_t row = 0; row < bestRow; ++row) {
        const auto below = std::span(table.rows).subspan(row + 1, std::min<std::size_t>(3, bestRow - row - 1));
        if (looks[row].knownCells > 1 && looks[row].address >= std::floor(best->address) &&
            std::ranges::any_of(below,
                                [&](const CsvRow& each) { return isAddress(each.cell(looks[row].addressColumn)); }))
            return row;
    }
    return bestRow;
}

} // namespace

std::span<const RoleInfo> columnRoles() {
    return roles;
}

double headerScore(std::string_view words, Role role) {
    const RoleInfo& info = roles[static_cast<std::size_t>(role)];
    if (info.term)
        return termScore(words, *info.term);
    return hasPhrase(" " + squeezed(words) + " ", info.ownHeaders) ? exactly + 0.9 : 0;
}

bool isPlainNumber(const std::string& cell) {
    return parseUnsigned(cell).has_value();
}

std::size_t filledCells(const CsvRow& row) {
    return row.cells.size() - std::ranges::count_if(row.cells, &std::string::empty);
}

std::optional<HeaderRows> findHeader(const CsvTable& table) {
    if (const auto known = findKnownHeader(table))
        return withSecondRow(table, *known);
    // In a language that we do not know, it is the row of words right above the first numbers.
    const auto searched = std::span(table.rows).first(std::min(table.rows.size(), rowsSearchedForHeader));
    const auto data =
        std::ranges::find_if(searched, [](const CsvRow& row) { return std::ranges::any_of(row.cells, isAddress); });
    if (data == searched.begin() || data == searched.end() ||
        filledCells(*(data - 1)) < std::max<std::size_t>(2, filledCells(*data) / 2))
        return std::nullopt;
    const auto row = static_cast<std::size_t>(data - 1 - searched.begin());
    return HeaderRows{row, row};
}

std::vector<HeaderRows> findLaterHeaders(const CsvTable& table, HeaderRows first, std::size_t addressColumn) {
    const std::string& heading = table.rows[first.first].cell(addressColumn);
    std::vector<HeaderRows> found;
    std::size_t weighed = 0;
    for (std::size_t index = first.last + 1; index < table.rows.size(); ++index) {
        const CsvRow& row = table.rows[index];
        const std::string& address = row.cell(addressColumn);
        if (!address.empty() && address[0] >= '0' && address[0] <= '9')
            continue;
        if (row.cells == table.rows[first.first].cells) {
            const bool hasSecond = first.last > first.first && index + 1 < table.rows.size() &&
                                   table.rows[index + 1].cells == table.rows[first.last].cells;
            found.push_back({index, hasSecond ? index + 1 : index});
        } else if (filledCells(row) > 1 && ++weighed <= mostRowsWeighed) {
            const HeaderLook look = lookOf(row);
            if (std::ranges::any_of(row.cells, isAddress) ||
                !((look.address > 0 && look.knownCells > 2) ||
                  (!heading.empty() && std::ranges::count(row.cells, heading) > 0)))
                continue;
            found.push_back({index, withSecondRow(table, index).last});
        } else {
            continue;
        }
        index = found.back().last;
    }
    return found;
}

std::vector<std::string> headingsOf(const CsvTable& table, HeaderRows header) {
    const CsvRow& top = table.rows[header.first];
    const CsvRow& bottom = table.rows[header.last];
    std::vector<std::string> headings;
    std::string above;
    for (std::size_t column = 0; column < std::max(top.cells.size(), bottom.cells.size()); ++column) {
        const std::string& own = bottom.cell(column);
        const bool standsAlone = own.empty() || own == top.cell(column);
        if (!top.cell(column).empty() || own.empty())
            above = top.cell(column);
        headings.push_back(standsAlone ? above : above.empty() ? own : above + " " + own);
        if (standsAlone)
            above.clear();
    }
    return headings;
}

void restoreCommentedHeader(CsvTable& table) {
    const HeaderLook look = lookOf(table.commentAbove);
    if (look.address > 0 && filledCells(table.commentAbove) > 1 && !table.rows.empty() &&
        table.commentAbove.cells.size() >= filledCells(table.rows.front()) && look.score >= 3 &&
        std::ranges::any_of(table.rows.front().cells, isAddress))
        table.rows.insert(table.rows.begin(), table.commentAbove);
}

} // namespace coilbox
