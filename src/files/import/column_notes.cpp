// What an import says about a map's columns: those that it uses, and those that it does not.
#include "files/import/entries.h"

#include "files/import/column_sample.h"
#include "files/import/headers.h"
#include "registers/values/text.h"

namespace coilbox {
namespace {

Phrase columnLabel(const Layout& layout, std::size_t column) {
    constexpr std::size_t longestHeading = 80;
    const std::string heading = oneLine(layout.heading(column), longestHeading);
    return heading.empty() ? say("column %1", column + 1) : say("column %1 (%2)", column + 1, heading);
}

// What an unused column's numbers could be, if they could change a value.
std::optional<Phrase> possibleMeaning(const ColumnSample& sample, std::size_t column) {
    const char separator = sample.separator();
    const auto isNumber = [separator](const std::string& cell) {
        return parseScaleCell(cell, separator) || parseAddressCell(cell, false) || cell.starts_with('=') ||
               (cell.size() < 12 && parseUnitCell(cell, separator).scale);
    };
    const bool areFlags = sample.share(column, [](const std::string& cell) { return cell == "0" || cell == "1"; }) == 1;
    const bool mayScale = sample.header(column, Role::Scale) + sample.header(column, Role::Offset) +
                              sample.header(column, Role::Address) >
                          0;
    const bool isKnown = sample.holdsOtherNumbers(column);
    if (sample.share(column, isNumber) < 0.5 || (areFlags && sample.distinct(column) == 1) ||
        ((isKnown || (areFlags && sample.rows().size() > 4)) && !mayScale) ||
        (sample.rows().size() > 2 && sample.isRowNumber(column) && !mayScale))
        return std::nullopt;
    if (sample.share(column, [separator](const std::string& cell) { return isPowerOfTen(cell, separator); }) >= 0.9)
        return say("a scale");
    const bool mayAddress = sample.variety(column) > 0.8 && sample.share(column, [](const std::string& cell) {
        return parseAddressCell(cell, false).has_value();
    }) == 1;
    return mayAddress ? say("addresses, a scale or an offset") : say("a scale or an offset");
}

} // namespace

void noteColumns(const MapSource& source) {
    for (const Layout* layout : source.result.layout.all()) {
        if (layout->rivalAddress)
            source.ask(Ambiguity::Topic::Columns,
                       Problem(ProblemId::AmbiguousColumns, say("Both %1 and %2 could hold the addresses",
                                                                columnLabel(*layout, *layout->column(Role::Address)),
                                                                columnLabel(*layout, *layout->rivalAddress))));
        std::string list;
        for (const auto& [role, column] : layout->columns) {
            if (!source.choices.columns.contains(role))
                list += (list.empty() ? "" : ", ") + std::string(columnRoles()[static_cast<std::size_t>(role)].name) +
                        "=" + std::to_string(column + 1);
        }
        if (!source.result.layout.isOwnFormat && !list.empty())
            source.assume(Ambiguity::Topic::Columns,
                          !layout->header ? say("There is no header; by their content the columns are %1", list)
                          : layout == &source.result.layout ? say("The columns are %1", list)
                                                            : say("From line %1 on, the columns are %2",
                                                                  source.table.rows[layout->header->first].line, list));
    }
}

void noteUnusedColumns(const MapSource& source) {
    const Layout& first = source.result.layout;
    std::set<std::string> named;
    std::vector<Phrase> list;
    for (const Layout* layout : first.all()) {
        const Layout* next = layout == &first ? first.later.data() : layout + 1;
        const std::size_t endRow =
            next != first.later.data() + first.later.size() ? next->header->first : source.table.rows.size();
        for (std::size_t column = 0; column < layout->width; ++column) {
            if (layout->uses(column))
                continue;
            // All rows count here, since one number in a thousand empty cells matters as much.
            std::vector<std::size_t> filled;
            for (const RegisterOrigin& origin : source.result.origins) {
                if (origin.row >= layout->firstRow() && origin.row < endRow &&
                    !isPlaceholder(source.table.rows[origin.row].cell(column)))
                    filled.push_back(origin.row);
            }
            const Phrase label = columnLabel(*layout, column);
            if ((filled.empty() && layout->heading(column).empty()) || !named.insert(label.text()).second)
                continue;
            list.push_back(column == layout->lowerLimit ? say("%1 but for its sign", label) : label);
            const auto meaning = layout->explained.contains(column) || filled.empty()
                                     ? std::nullopt
                                     : possibleMeaning(ColumnSample(source.table, *layout, filled), column);
            if (meaning)
                source.result.ambiguities.push_back({Ambiguity::Topic::Columns, Ambiguity::Weight::Warning,
                                                     Problem(ProblemId::NumbersUnused, label, *meaning)});
        }
    }
    if (!list.empty())
        source.result.ambiguities.push_back({Ambiguity::Topic::Columns, Ambiguity::Weight::Assumption,
                                             Problem(ProblemId::ColumnsUnused, Phrase::joining(list))});
}

} // namespace coilbox
