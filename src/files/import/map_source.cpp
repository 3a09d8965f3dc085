#include "files/import/entries.h"
#include "files/import/headers.h"
#include "files/import/sections.h"
#include "files/text_file.h"
#include "registers/values/text.h"

namespace coilbox {

void MapSource::skip(std::size_t row, const Problem& why) const {
    result.skipped.push_back({row, why.at(lineName(table.rows[row].line))});
}

std::string MapSource::headerWords(Role role) const {
    for (const Layout* layout : result.layout.all()) {
        if (layout->column(role))
            return wordsOf(layout->heading(layout->column(role)));
    }
    return wordsOf("");
}

std::vector<Remark> MapSource::remarks() const {
    constexpr std::size_t longestRemark = 1000;
    std::vector<Remark> found;
    for (std::size_t row = 0; row < table.rows.size() && !result.layout.isOwnFormat; ++row) {
        const bool isAbove = result.layout.header && row < result.layout.header->first;
        if (!isAbove && filledCells(table.rows[row]) != 1)
            continue;
        for (const std::string& text : table.rows[row].cells) {
            if (!text.empty())
                found.push_back({row, text, wordsOf(lowered(text.substr(0, longestRemark)))});
        }
    }
    return found;
}

Result<> MapSource::ignore(std::size_t row, Role role) const {
    if (choices.trustsOwnFormat || result.layout.isExport())
        return fail(IgnoredCells::refusal(role, cell(row, role)));
    ignored.add(role, cell(row, role), table.rows[row].line);
    return {};
}

} // namespace coilbox
