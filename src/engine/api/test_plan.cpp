#include "engine/api/test_plan.h"

#include "registers/values/text.h"

namespace coilbox {

Result<TableSpan> parseTableSpan(std::string_view text) {
    std::vector<std::string_view> parts = split(text, " :-");
    const auto table = parts.empty() ? std::nullopt : standardTableNamed(parts[0]);
    if (table)
        parts.erase(parts.begin());
    const auto first = parts.empty() ? std::nullopt : parseUnsigned(parts.front());
    const auto last = parts.empty() ? std::nullopt : parseUnsigned(parts.back());
    if (!first || !last || parts.size() > 2 || *first > *last || *last >= addressesInTable ||
        trimmed(text).starts_with('-'))
        return fail(ProblemId::BadValue, text, say("an address range"),
                    say("a table and message addresses, such as holding:100-103"));
    return TableSpan{table.value_or(Table::Holding), static_cast<std::uint16_t>(*first),
                     static_cast<std::uint16_t>(*last)};
}

} // namespace coilbox
