#include "files/import/columns.h"

#include "config/setting.h"
#include "files/import/address_columns.h"
#include "files/import/headers.h"
#include "files/import/name_lists.h"
#include "files/import/ranges.h"
#include "files/import/spellings.h"
#include "registers/values/text.h"

namespace coilbox {
namespace {

constexpr std::size_t mostLayouts = 200;

class Detector {
public:
    Detector(const ColumnSample& sample, const ColumnChoices& choices, Layout& layout)
        : m_sample(sample), m_choices(choices), m_layout(layout) {}

    void detect() {
        for (const auto& [role, column] : m_choices) {
            if (column)
                m_layout.columns[role] = *column;
        }
        m_layout.explained = foreignColumns(m_sample, m_layout.width, m_layout.column(Role::Address));
        for (const RoleInfo& info : columnRoles()) {
            if (info.role >= Role::Names || info.role == Role::File)
                assign(info.role, [&](std::size_t column) {
                    return header(column, info.role) >= exactly && hasOurContent(column, info) ? 1.0 : 0.0;
                });
        }
        m_layout.hasOwnNameLists = header(Role::Names) + header(Role::BitNames) > 0;
        assignSlaveId();
        assignKinds();
        assignByHeader(Role::Bit, exactly, [](const std::string& cell) {
            return cell.size() < 20 && cell.find_first_of("0123456789") != std::string::npos;
        });
        settleAddressColumn(m_sample, m_choices, m_layout);
        assignSizes();
        assignScaling();
        assignTexts();
        settleFormat();
        assignVendorsExtras();
    }

private:
    using Test = ColumnSample::Test;

    static bool isTrueOrFalse(const std::string& cell) { return lowered(cell) == "true" || lowered(cell) == "false"; }
    static bool isWords(const std::string& cell) { return !Decimal::parse(cell); }
    double header(std::size_t column, Role role) const { return m_sample.header(column, role); }
    double header(Role role) const { return m_layout.column(role) ? header(*m_layout.column(role), role) : 0; }
    double share(std::size_t column, const Test& test, double ifNone = 0) const {
        return m_sample.share(column, test, ifNone);
    }

    // Vendors use some of our headers for other things: Words for a count, Encoding for the type.
    bool hasOurContent(std::size_t column, const RoleInfo& info) const {
        if (info.role == Role::Write)
            return share(column, isTrueOrFalse, 1) == 1;
        if (info.role != Role::Words && info.role != Role::Encoding && info.role != Role::Interval)
            return true;
        const auto isValid = [&info](const std::string& cell) {
            Register reg;
            return findSetting(registerSettings(), info.name)->set(reg, cell).has_value();
        };
        return squeezed(m_sample.words(column)) == "wordaddresses" || share(column, isValid) >= 0.5;
    }

    std::optional<std::size_t> best(const std::function<double(std::size_t)>& score) const {
        std::optional<std::size_t> found;
        double highest = 0;
        for (std::size_t column = 0; column < m_layout.width; ++column) {
            const bool isFree = !m_layout.uses(column) && !m_layout.explained.contains(column);
            if (const double own = isFree ? score(column) : 0; own > highest) {
                highest = own;
                found = column;
            }
        }
        return found;
    }

    void assign(Role role, const std::function<double(std::size_t)>& score) {
        if (const auto column = m_choices.contains(role) || m_layout.column(role) ? std::nullopt : best(score))
            m_layout.columns[role] = *column;
    }

    // For a role that needs both a fitting header and fitting content.
    void assignByHeader(Role role, double least, const Test& test) {
        assign(role, [&](std::size_t column) {
            const double named = header(column, role);
            return named >= least && share(column, test, named >= exactly ? 1 : 0) >= 0.5 ? named : 0;
        });
    }

    // Some maps head their addresses "Slave address".
    void assignSlaveId() {
        assign(Role::SlaveId, [this](std::size_t column) {
            const auto isId = [](const std::string& cell) { return parseUnsigned(cell).value_or(256) < 256; };
            const bool hasOtherAddress = header(column, Role::Address) == 0 || best([&](std::size_t other) {
                                             return other == column ? 0 : header(other, Role::Address);
                                         });
            return header(column, Role::SlaveId) >= exactly && hasOtherAddress && share(column, isId, 1) >= 0.5 ? 1.0
                                                                                                                : 0.0;
        });
    }

    // Headers mislead here ("type" may hold the table or R/W), so the content leads.
    void assignKinds() {
        const auto byContent = [this](Role role, const Test& test, double least) {
            assign(role, [&](std::size_t column) {
                const double own = header(column, role);
                const bool isNamedOtherwise = header(column, Role::Name) >= exactly ||
                                              header(column, Role::Unit) >= exactly ||
                                              (role == Role::Type && m_sample.words(column).ends_with("table "));
                const double fitting = isNamedOtherwise ? 0 : share(column, test);
                return fitting >= (own > 0 ? 0.5 : least) ? fitting + own : 0;
            });
        };
        const auto tableIn = [](const std::string& cell) {
            return cell.size() < 48 ? parseTableWords(cell) : std::nullopt;
        };
        byContent(
            Role::Type,
            [](const std::string& cell) {
                return parseTypeCell(cell).value_or(TypeCell{TypeCell::Kind::Unknown}).kind != TypeCell::Kind::Unknown;
            },
            0.7);
        byContent(
            Role::Table, [&](const std::string& cell) { return tableIn(cell).has_value(); }, 0.9);
        assignByHeader(Role::Table, 1, [](const std::string& cell) { return parseFunctionCodes(cell).has_value(); });
        // A few words, of which some are surely tables. "Input" alone may be a group.
        assign(Role::Table, [&](std::size_t column) {
            const bool isText = header(column, Role::Name) + header(column, Role::Description) > 0;
            return isText || m_sample.distinct(column) > 6 ? 0 : share(column, [&](const std::string& cell) {
                return tableIn(cell).value_or(Table::Input) != Table::Input || hasTerm(wordsOf(cell), Term::InputTitle);
            });
        });
        assignAccess();
        assign(Role::Table, [this](std::size_t column) {
            return m_sample.words(column).ends_with("table ") && header(column, Role::Table) >= exactly ? 1.0 : 0.0;
        });
        assign(Role::Decimals, [this](std::size_t column) { return share(column, isFixedPointFormat); });
        // A vendor's codes. A column "type" of other words beside them holds the model, say.
        assign(Role::Type, [this](std::size_t column) {
            const double named = header(column, Role::Type);
            return named < exactly
                       ? 0
                       : named + share(column, [](const std::string& cell) { return parseTypeCell(cell).has_value(); });
        });
    }

    void assignAccess() {
        assignByHeader(Role::Access, exactly,
                       [](const std::string& cell) { return parseAccess(cell) || parseFlagCell(cell).has_value(); });
        assign(Role::Access, [this](std::size_t column) {
            // A column of nothing but "W" is one of watts, and one of "L" of litres.
            const bool fits =
                share(column, [](const std::string& cell) { return parseAccess(cell).has_value(); }) >= 0.9 &&
                share(column, [](const std::string& cell) { return cell == "W" || lowered(cell) == "l"; }) < 1;
            return fits ? 1 + header(column, Role::Access) : 0;
        });
        // Alone, such a column has been taken for the access. Beside one, it is a setting of its own.
        assignByHeader(Role::ReadOnly, exactly,
                       [](const std::string& cell) { return parseFlagCell(cell).has_value(); });
    }

    void assignSizes() {
        assignByHeader(Role::EndAddress, 1,
                       [](const std::string& cell) { return parseAddressCell(cell, true).has_value(); });
        // Not "Step size", nor "Max count".
        assign(Role::Count, [this](std::size_t column) {
            const double named = header(column, Role::Count);
            const std::string& words = m_sample.words(column);
            const bool fits = named >= exactly || hasTerm(words, Term::Words) || hasTerm(words, Term::Bytes) ||
                              hasPhrase(words, "bit|bits");
            return fits && share(column, isPlainNumber) >= 0.5 ? named : 0;
        });
        assignByHeader(Role::Sign, exactly, [](const std::string& cell) { return parseSignCell(cell).has_value(); });
    }

    void assignScaling() {
        const char separator = m_sample.separator();
        assign(Role::Decimals, [this](std::size_t column) {
            const auto placesOf = [](const std::string& cell) { return parseDecimalPlaces(cell).value_or(99); };
            const double named = header(column, Role::Decimals);
            const double small = share(
                column, [&](const std::string& cell) { return placesOf(cell) < 10; }, 1);
            // A precision of 0.1 or of 10 is a scale, and so may be one of 1.
            const bool isScale =
                header(column, Role::Scale) > 0 &&
                (small < 1 || share(
                                  column, [](const std::string& cell) { return cell == "1"; }, 1) == 1);
            return named >= exactly && small >= 0.5 && !isScale ? named : 0;
        });
        assignByHeader(Role::Offset, exactly, [separator](const std::string& cell) {
            return Decimal::parse(withDecimalPoint(cell, separator)).has_value();
        });
        if (!m_choices.contains(Role::Offset) && offsetsAreAddresses(m_sample, m_layout))
            m_layout.explained.insert(m_layout.columns.extract(Role::Offset).mapped());
        assignByHeader(Role::Scale, 1, [separator](const std::string& cell) {
            return parseUnitCell(cell, separator).scale.has_value() || parseScaleCell(cell, separator);
        });
        assign(Role::Scale, [this](std::size_t column) { return header(column, Role::Scale) >= exactly ? 1.0 : 0.0; });
        // An accuracy of 0.1 is a step, and one of 0.5 a class.
        assign(Role::Scale, [&](std::size_t column) {
            const double powers =
                share(column, [separator](const std::string& cell) { return isPowerOfTen(cell, separator); });
            return powers >= 0.9 ? m_sample.header(column, Term::Multiplies) : 0;
        });
        if (header(Role::Address) > 0)
            return;
        assign(Role::Scale, [&](std::size_t column) {
            return share(column, [separator](const std::string& cell) { return isPowerOfTen(cell, separator); }) >=
                               0.9 &&
                           share(column, [](const std::string& cell) { return cell == "1"; }) < 1 &&
                           !m_sample.holdsOtherNumbers(column)
                       ? 1.0
                       : 0.0;
        });
    }

    void assignTexts() {
        assignByHeader(Role::Order, exactly, isWords);
        assign(Role::Order, [this](std::size_t column) {
            const auto isOrder = [](const std::string& cell) { return parseByteOrder(cell).has_value(); };
            // Under any header, the cells may say ABCD; under "Byte order" they may be a vendor's numbers.
            return (header(column, Role::Order) >= exactly && m_sample.words(column) != " order ") ||
                           (m_sample.distinct(column) <= byteOrderNames.size() && share(column, isOrder) >= 0.9 &&
                            header(column, Role::Name) + header(column, Role::Description) == 0)
                       ? 1.0
                       : 0.0;
        });
        assign(Role::Unit, [this](std::size_t column) {
            return header(column, Role::SlaveId) >= exactly ? 0 : header(column, Role::Unit);
        });
        assign(Role::Unit, [this](std::size_t column) {
            const double units = share(column, [](const std::string& cell) {
                return hasPhrase(wordsOf(lowered(cell)), "v|a|w|kw|wh|kwh|va|var|hz|°c|°f|bar|rpm|ah|ma|mv") ||
                       cell == "%";
            });
            if (m_sample.header(column, Term::Minimum) + m_sample.header(column, Term::Maximum) > 0)
                return 0.0;
            if (m_sample.header(column, Term::Range) > 0)
                return share(column, [this](const std::string& cell) {
                    return !parseRangeCell(cell, m_sample.separator()).value_or(UnitCell()).unit.empty();
                });
            return units >= 0.3 && header(column, Role::Name) + header(column, Role::Description) == 0 &&
                           (m_sample.variety(column) < 0.7 ||
                            share(column, [](const std::string& cell) { return cell.size() < 8; }) > 0.8)
                       ? units
                       : 0;
        });
        assignByHeader(Role::Group, exactly, [](const std::string&) { return true; });
        assign(Role::Name, [this](std::size_t column) {
            const double named = header(column, Role::Name);
            const double variety = m_sample.variety(column);
            // "Service name" with a few words in many rows is a group.
            return named > 0 && variety > (named >= exactly ? 0 : 0.2) ? named + variety : 0;
        });
        const auto describes = [this](std::size_t column) {
            return m_sample.variety(column) > 0 ? header(column, Role::Description) : 0;
        };
        if (!m_layout.isExport() && !m_choices.contains(Role::Description))
            assign(Role::Name,
                   [&](std::size_t column) { return m_sample.variety(column) >= 0.5 ? describes(column) : 0; });
        assign(Role::Description, describes);
        if (!m_layout.column(Role::Description) &&
            (!m_layout.column(Role::Address) ||
             squeezed(m_sample.words(m_layout.columns[Role::Address])) != "address" || !m_layout.column(Role::Type)))
            assign(Role::Name, [&](std::size_t column) {
                const double variety = m_sample.variety(column);
                return share(column, isWords) > 0.8 && variety >= 0.3 ? variety : 0;
            });
    }

    void settleFormat() {
        const auto isHeaded = [this](Role role, std::string_view names) {
            return !m_layout.column(role) ||
                   hasPhrase(" " + squeezed(m_sample.words(*m_layout.column(role))) + " ", names);
        };
        const auto type = m_layout.column(Role::Type);
        const auto table = m_layout.column(Role::Table);
        m_layout.isOwnFormat =
            m_layout.column(Role::Address) && isHeaded(Role::Address, "address") && isHeaded(Role::Type, "type") &&
            isHeaded(Role::Scale, "scale") && isHeaded(Role::Table, "table|addresstable") &&
            (!type || share(
                          *type, [](const std::string& cell) { return parseType(cell).has_value(); }, 1) >= 0.5) &&
            (!table ||
             share(
                 *table, [](const std::string& cell) { return indexOfName(tableNames, cell).has_value(); }, 1) >= 0.5);
        if (m_layout.isOwnFormat)
            return;
        if (const auto write = m_layout.column(Role::Write);
            write && !m_choices.contains(Role::Write) && !m_choices.contains(Role::Access))
            m_layout.columns.emplace(Role::Access, *write);
        std::erase_if(m_layout.columns, [this](const auto& taken) {
            return taken.first >= Role::Value && !m_choices.contains(taken.first);
        });
    }

    void assignVendorsExtras() {
        if (m_layout.isExport())
            return;
        assign(Role::Names, [this](std::size_t column) {
            const auto isList = [](const std::string& cell) { return parseNameList(cell).names.size() > 1; };
            // Not the description in another language.
            const std::string& words = m_sample.words(column);
            const auto description = m_layout.column(Role::Description);
            const std::size_t firstWord = words.find(' ', 1);
            const bool isTranslation = description && firstWord != std::string::npos &&
                                       m_sample.words(*description).starts_with(words.substr(0, firstWord + 1));
            const double lists = isTranslation ? 0 : share(column, isList);
            return lists >= 0.1 ? lists * static_cast<double>(m_sample.distinct(column)) : 0;
        });
        assign(Role::Group, [this](std::size_t column) {
            return m_sample.variety(column) < 0.5 && share(column, isWords) > 0.8 ? header(column, Role::Group) : 0;
        });
        m_layout.lowerLimit =
            m_layout.column(Role::Min) ? m_layout.column(Role::Min) : best([this](std::size_t column) {
                return m_sample.header(column, Term::Minimum) + m_sample.header(column, Term::Range);
            });
        if (const auto unit = m_layout.column(Role::Unit);
            unit && m_sample.header(*unit, Term::Range) > 0 && header(Role::Unit) == 0) {
            m_layout.unitsFollowRanges = true;
            m_layout.lowerLimit = m_layout.lowerLimit.value_or(*unit);
        }
        const auto limit = [this](Term end, bool isRaw) {
            return best([&](std::size_t column) {
                return (m_sample.header(column, Term::Raw) > 0) == isRaw ? m_sample.header(column, end) : 0;
            });
        };
        const std::array ends{limit(Term::Minimum, true), limit(Term::Maximum, true), limit(Term::Minimum, false),
                              limit(Term::Maximum, false)};
        if (std::ranges::count(ends, std::optional<std::size_t>()) == 0 && !m_layout.column(Role::Scale) &&
            !m_choices.contains(Role::Scale))
            m_layout.scalingLimits = {*ends[0], *ends[1], *ends[2], *ends[3]};
    }

    const ColumnSample& m_sample;
    const ColumnChoices& m_choices;
    Layout& m_layout;
};

Layout layoutUnder(const CsvTable& table, std::optional<HeaderRows> header, std::size_t endRow,
                   const ColumnChoices& choices, std::span<const std::size_t> headerRows) {
    Layout layout{header, header ? headingsOf(table, *header) : std::vector<std::string>()};
    for (std::size_t row = header ? header->first : 0; row < endRow; ++row)
        layout.width = std::max(layout.width, table.rows[row].cells.size());
    std::vector<std::size_t> rows;
    std::vector<std::size_t> lone; // titles, unless the table has one column
    for (std::size_t row = layout.firstRow(); row < endRow; ++row) {
        if (!std::ranges::binary_search(headerRows, row))
            (filledCells(table.rows[row]) > 1 ? rows : lone).push_back(row);
    }
    Detector(ColumnSample(table, layout, rows.empty() ? lone : rows), choices, layout).detect();
    return layout;
}

// The user's choices hold for the columns with the same headings.
ColumnChoices choicesByHeading(const ColumnChoices& choices, const Layout& first,
                               const std::vector<std::string>& headings) {
    ColumnChoices carried;
    for (const auto& [role, column] : choices) {
        const auto same = std::ranges::find(headings, first.heading(column));
        if (!column || same != headings.end())
            carried[role] = column ? std::optional<std::size_t>(same - headings.begin()) : std::nullopt;
    }
    return carried;
}

} // namespace

bool Layout::uses(std::size_t column) const {
    return std::ranges::any_of(columns, [column](const auto& taken) { return taken.second == column; }) ||
           std::ranges::count(scalingLimits, column) > 0;
}

const std::string& Layout::heading(std::optional<std::size_t> column) const {
    static const std::string none;
    return column && *column < headings.size() ? headings[*column] : none;
}

const Layout& Layout::at(std::size_t row) const {
    const auto after = std::ranges::upper_bound(later, row, {}, [](const Layout& each) { return each.header->first; });
    return after == later.begin() ? *this : *(after - 1);
}

std::vector<const Layout*> Layout::all() const {
    std::vector<const Layout*> layouts{this};
    for (const Layout& each : later)
        layouts.push_back(&each);
    return layouts;
}

Layout detectLayout(const CsvTable& table, const ColumnChoices& choices) {
    const std::optional<HeaderRows> header = findHeader(table);
    const std::vector<std::string> headings = header ? headingsOf(table, *header) : std::vector<std::string>();
    const auto address = std::ranges::max_element(
        headings, {}, [](const std::string& heading) { return headerScore(wordsOf(heading), Role::Address); });
    const std::vector<HeaderRows> others =
        header ? findLaterHeaders(table, *header, address - headings.begin()) : std::vector<HeaderRows>();
    std::vector<std::size_t> headerRows;
    std::vector<HeaderRows> changes; // where the columns become others
    std::vector<std::string> current = headings;
    for (const HeaderRows other : others) {
        headerRows.insert(headerRows.end(), {other.first, other.last});
        if (std::vector<std::string> next = headingsOf(table, other); next != current) {
            changes.push_back(other);
            current = std::move(next);
        }
    }
    const auto endOf = [&](std::size_t next) {
        return next < changes.size() ? changes[next].first : table.rows.size();
    };
    Layout layout = layoutUnder(table, header, endOf(0), choices, headerRows);
    for (std::size_t i = 0; i < std::min(changes.size(), mostLayouts + 1); ++i) {
        const std::vector<std::string> own = headingsOf(table, changes[i]);
        // Past the limit, no column has a role, so the rows are listed as not read.
        layout.later.push_back(i == mostLayouts ? Layout{changes[i]}
                                                : layoutUnder(table, changes[i], endOf(i + 1),
                                                              choicesByHeading(choices, layout, own), headerRows));
    }
    for (const Layout& each : layout.later)
        layout.width = std::max(layout.width, each.width);
    layout.laterHeaders = std::move(headerRows);
    return layout;
}

Result<ColumnChoices> parseColumnChoices(std::string_view text, const CsvTable& table) {
    const Layout layout = detectLayout(table, {});
    std::vector<std::string_view> names;
    std::ranges::transform(columnRoles(), std::back_inserter(names), &RoleInfo::name);
    std::vector<std::string_view> headings;
    for (std::size_t column = 0; column < layout.width; ++column)
        headings.push_back(layout.heading(column));

    ColumnChoices choices;
    for (const std::string_view pair : split(text, ",")) {
        const std::size_t equals = pair.find('=');
        const auto role = indexOfName(names, pair.substr(0, equals));
        if (!role || equals == std::string_view::npos)
            return fail(ProblemId::BadValue, pair, "--columns", say("ROLE=COLUMN, with a role from %1", joined(names)));
        const std::string_view given = trimmed(pair.substr(equals + 1));
        const auto number = parseDigits(given, 10);
        const auto column = number ? std::optional<std::size_t>(*number - 1) : indexOfName(headings, given);
        if (!given.empty() && column.value_or(layout.width) >= layout.width)
            return fail(ProblemId::BadValue, given, "--columns",
                        say("a header of the file, or a number from 1 to %1", layout.width));
        choices[columnRoles()[*role].role] = given.empty() ? std::nullopt : column;
    }
    return choices;
}

} // namespace coilbox
