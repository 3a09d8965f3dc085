#include "files/csv.h"

#include "files/text_file.h"
#include "registers/values/text.h"

#include <algorithm>
#include <map>

namespace coilbox {
namespace {

class RowSplitter {
public:
    RowSplitter(std::string_view text, char separator) : m_text(text), m_separator(separator) {}

    bool atEnd() const { return m_at >= m_text.size(); }

    // A row without cells is a blank line or a comment.
    Result<CsvRow> nextRow() {
        skipBlanks();
        if (peek() == '#' && !startsHeader()) {
            const std::size_t start = std::min(m_text.find_first_not_of('#', m_at), m_text.size());
            m_at = std::min(m_text.find('\n', m_at), m_text.size());
            lastComment = {m_text.substr(start, m_at - start), m_line};
        }
        Result<CsvRow> row = nextCells();
        if (row && std::ranges::all_of(row->cells, &std::string::empty))
            row->cells.clear();
        return row;
    }

    Result<CsvRow> nextCells() {
        CsvRow row{m_line, {}};
        do {
            Result<std::string> cell = nextCell();
            COILBOX_TRY(cell);
            row.cells.push_back(std::move(*cell));
            while (row.cells.size() > mostCsvColumns && row.cells.back().empty())
                row.cells.pop_back();
            if (row.cells.size() > mostCsvColumns)
                return fail(Problem(ProblemId::OverLimit, say("columns"), mostCsvColumns).at(lineName(row.line)));
        } while (take(m_separator));
        m_line += take('\n') ? 1 : 0;
        return row;
    }

    std::pair<std::string_view, std::size_t> lastComment; // and its line

private:
    char peek() const { return atEnd() ? '\n' : m_text[m_at]; }

    bool take(char wanted) {
        const bool found = !atEnd() && m_text[m_at] == wanted;
        m_at += found ? 1 : 0;
        return found;
    }

    // A first column headed "#" numbers the rows; it does not make the header a comment.
    bool startsHeader() const { return m_at + 1 < m_text.size() && m_text[m_at + 1] == m_separator; }

    void skipBlanks() {
        while (peek() == ' ' || (peek() == '\t' && m_separator != '\t'))
            ++m_at;
    }

    Result<std::string> nextCell() {
        skipBlanks();
        if (!take('"'))
            return std::string(trimmed(plainText()));
        const std::size_t opened = m_line;
        std::string cell;
        while (true) {
            if (atEnd())
                return fail(
                    Problem(ProblemId::BadCsv, say("A quote opens here and is never closed")).at(lineName(opened)));
            const char character = m_text[m_at++];
            if (character == '"' && !take('"'))
                break;
            m_line += character == '\n' ? 1 : 0;
            cell += character;
        }
        const std::string tail = plainText();
        return trimmed(tail).empty() ? cell : cell + tail;
    }

    // A backslash escapes only what needs it, so that "R\W" and paths stay as they are.
    std::string plainText() {
        std::string text;
        while (peek() != m_separator && peek() != '\n') {
            const char character = m_text[m_at++];
            const char next = peek();
            const bool escapes =
                character == '\\' && (next == m_separator || next == '"' || next == '\\' || next == '#');
            text += escapes ? m_text[m_at++] : character;
        }
        return text;
    }

    std::string_view m_text;
    char m_separator;
    std::size_t m_at = 0;
    std::size_t m_line = 1;
};

// The separator that gives the most rows of one width. With decimal commas, commas split the rows unevenly, and never
// the header.
char detectSeparator(std::string_view text) {
    char best = ',';
    std::pair<std::size_t, std::size_t> bestScore{0, 0};
    for (const char candidate : {'\t', ';', ',', '|'}) {
        RowSplitter splitter(text.substr(0, 200'000), candidate);
        std::map<std::size_t, std::size_t> rowsOfWidth;
        std::size_t splitRows = 0;
        for (int rows = 0; rows < 200 && !splitter.atEnd(); ++rows) {
            const Result<CsvRow> row = splitter.nextRow();
            if (row && row->cells.size() > 1) {
                ++rowsOfWidth[row->cells.size()];
                ++splitRows;
            }
        }
        for (const auto& [width, rows] : rowsOfWidth) {
            if (const std::pair score{splitRows + rows, candidate == ',' ? width - 1 : width}; score > bestScore) {
                bestScore = score;
                best = candidate;
            }
        }
    }
    return best;
}

bool needsGuard(std::string_view text) {
    const std::size_t first = text.find_first_not_of("' ");
    return first != std::string_view::npos && std::string_view("=+-@\t\r").find(text[first]) != std::string_view::npos;
}

} // namespace

const std::string& CsvRow::cell(std::optional<std::size_t> column) const {
    static const std::string none;
    return column && *column < cells.size() ? cells[*column] : none;
}

Result<CsvTable> parseCsv(std::string_view text) {
    // Excel's way to name the separator.
    const bool named = lowered(text.substr(0, 4)) == "sep=" && text.size() > 5 && text[5] == '\n';
    CsvTable table{named ? text[4] : detectSeparator(text)};
    text.remove_prefix(named ? 5 : 0);
    RowSplitter splitter(text, table.separator);
    for (std::size_t cells = 0; !splitter.atEnd();) {
        Result<CsvRow> row = splitter.nextRow();
        COILBOX_TRY(row);
        cells += row->cells.size();
        if (const auto [comment, line] = splitter.lastComment; table.rows.empty() && !row->cells.empty()) {
            table.commentAbove = RowSplitter(comment, table.separator).nextCells().value_or(CsvRow());
            table.commentAbove.line = line;
        }
        if (!row->cells.empty())
            table.rows.push_back(std::move(*row));
        if (table.rows.size() > mostCsvRows)
            return fail(ProblemId::OverLimit, say("rows"), mostCsvRows);
        if (cells > mostCsvCells)
            return fail(ProblemId::OverLimit, say("cells"), mostCsvCells);
    }
    return table;
}

Result<std::vector<std::vector<std::string>>> parseClipboard(std::string text) {
    std::erase(text, '\r');
    std::vector<std::vector<std::string>> rows;
    for (RowSplitter splitter(text, '\t'); !splitter.atEnd();) {
        Result<CsvRow> row = splitter.nextCells();
        COILBOX_TRY(row);
        rows.push_back(std::move(row->cells));
        if (rows.size() > mostCsvRows)
            return fail(ProblemId::OverLimit, say("rows"), mostCsvRows);
    }
    return rows;
}

std::string csvField(std::string_view text) {
    std::string field = "\"";
    for (const char character : text)
        field.append(character == '"' ? 2 : 1, character);
    return field + '"';
}

std::string guardText(std::string_view text) {
    return (needsGuard(text) ? "'" : "") + std::string(text);
}

std::string unguardText(std::string_view text) {
    return std::string(text.starts_with('\'') && needsGuard(text) ? text.substr(1) : text);
}

} // namespace coilbox
