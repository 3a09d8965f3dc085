#include "files/sheets/sheet_collector.h"

#include "registers/values/text.h"

namespace coilbox {

Result<> SheetCollector::startSheet(std::string name, bool isHidden) {
    if (m_sheets.size() == mostSheets)
        return fail(ProblemId::OverLimit, say("sheets"), mostSheets);
    endSheet();
    m_sheets.push_back({std::move(name), {'\t'}, isHidden});
    return {};
}

Result<> SheetCollector::put(CellPlace place, std::string_view text) {
    text = trimmed(text);
    if (text.empty() || m_sheets.empty())
        return {};
    if (place.column >= mostCsvColumns)
        return fail(ProblemId::OverLimit, say("columns"), mostCsvColumns);
    if (place.row >= mostCsvRows)
        return fail(ProblemId::OverLimit, say("rows"), mostCsvRows);
    std::vector<std::string>& cells = m_rows.try_emplace(m_rows.end(), place.row)->second;
    m_cells += place.column < cells.size() ? 1 : place.column + 1 - cells.size();
    m_bytes += text.size();
    if (m_cells > mostWorkbookCells)
        return fail(ProblemId::OverLimit, say("cells in a workbook"), mostWorkbookCells);
    if (m_bytes > largestUnpackedWorkbook)
        return fail(ProblemId::OverLimit, say("megabytes in an unpacked workbook"), largestUnpackedWorkbook >> 20);
    cells.resize(std::max(cells.size(), place.column + 1));
    cells[place.column] = text;
    return {};
}

Result<> SheetCollector::mergeDown(CellPlace first, std::size_t lastRow) {
    auto row = m_rows.find(first.row);
    if (row == m_rows.end() || first.column >= row->second.size() || row->second[first.column].empty())
        return {};
    const std::string text = row->second[first.column];
    for (++row; row != m_rows.end() && row->first <= lastRow; ++row)
        COILBOX_TRY(put({row->first, first.column}, text));
    return {};
}

std::vector<Sheet> SheetCollector::take() {
    endSheet();
    return std::move(m_sheets);
}

void SheetCollector::endSheet() {
    for (auto& [row, cells] : m_rows)
        m_sheets.back().table.rows.push_back({row + 1, std::move(cells)});
    m_rows.clear();
}

} // namespace coilbox
