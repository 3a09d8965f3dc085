#include "files/import/sections.h"

#include "files/import/headers.h"
#include "registers/values/text.h"

#include <QRegularExpression>

#include <utility>

namespace coilbox {
namespace {

constexpr std::size_t longestGroupTitle = 120;

// "FC01/FC05", "Function code 03"
void addTablesOfFunctions(const std::string& words, std::set<Table>& tables) {
    static const QRegularExpression code(
        QStringLiteral(R"( (?:fc|function codes?|funktionscode) ?((?:(?:0 ?x ?)?\d\d? )+))"));
    for (const QRegularExpressionMatch& match : code.globalMatch(QString::fromStdString(words))) {
        if (const auto table = parseFunctionCodes(
                match.captured(1).remove(QStringLiteral("0 x ")).trimmed().replace(u' ', u',').toStdString()))
            tables.insert(*table);
    }
}

// "Input registers (3x)"
std::optional<Table> tableInTitle(const std::string& words) {
    std::set<Table> named;
    for (const auto& [table, term] : {std::pair{Table::Holding, Term::HoldingTitle},
                                      {Table::Input, Term::InputTitle},
                                      {Table::Coil, Term::CoilTitle},
                                      {Table::Discrete, Term::DiscreteTitle}}) {
        if (hasTerm(words, term))
            named.insert(table);
    }
    if (named.empty())
        addTablesOfFunctions(words, named);
    return named.size() == 1 ? std::optional(*named.begin()) : std::nullopt;
}

bool hasDigit(const std::string& text) {
    return text.find_first_of("0123456789") != std::string::npos;
}

const std::string& firstText(const CsvRow& row) {
    return *std::ranges::find_if_not(row.cells, &std::string::empty);
}

} // namespace

SectionTracker::SectionTracker(const MapSource& source) : m_source(source) {
    const std::vector<CsvRow>& rows = source.table.rows;
    const Layout& layout = source.result.layout;
    std::size_t gaps = 0;
    for (std::size_t row = layout.firstRow() + 1; row < rows.size(); ++row)
        gaps += rows[row].line > rows[row - 1].line + 1 ? 1 : 0;
    m_gapsMeanSomething = 2 * gaps < rows.size() - layout.firstRow();

    const std::string sheet = wordsOf(source.table.name);
    m_section.table = source.table.name.size() < 20 ? parseTableWords(source.table.name) : tableInTitle(sheet);
    for (std::size_t row = 0; layout.header && row < layout.header->first; ++row) {
        if (filledCells(rows[row]) > 2 && isPlainNumber(rows[row].cell(layout.column(Role::Address))))
            source.skip(row, Problem(ProblemId::NotARegister, say("Left out, because it stands above the header")));
        for (const std::string& text : rows[row].cells)
            takeTitle(text);
    }
    takeHeader();
    m_headerHoldsFloats |= hasTerm(sheet, Term::Float);
    m_section.holdsFloats = m_headerHoldsFloats;
    // Above the only header stands the document's title.
    if (layout.laterHeaders.empty())
        m_section.title = {};
}

void SectionTracker::takeTitle(const std::string& title) {
    if (title.empty())
        return;
    const std::string words = wordsOf(lowered(title.substr(0, 1000)));
    if (const auto table = tableInTitle(words))
        m_section.table = table;
    m_inAppendix |= m_hasRegisters && hasTerm(words, Term::Appendix);
    const bool namesFloats = hasTerm(words, Term::Float);
    const bool namesIntegers = hasTerm(words, Term::Integer);
    if (title.size() <= longestGroupTitle && !hasTerm(words, Term::Remark)) {
        m_section.title = title;
        m_section.holdsFloats = !namesIntegers && (namesFloats || m_headerHoldsFloats);
        m_titleNamesFloats = namesFloats && !namesIntegers;
    }
    m_afterTitle = true;
}

void SectionTracker::takeHeader() {
    if (std::exchange(m_afterTitle, false))
        m_section.holdsFloats = m_headerHoldsFloats = m_titleNamesFloats;
    m_inAppendix = false;
}

// Other headings after a break: a table of error codes, say, whose numbers are no addresses.
bool SectionTracker::beginsAppendix(std::size_t row) const {
    const std::vector<CsvRow>& rows = m_source.table.rows;
    const bool afterBreak = m_afterTitle || (m_gapsMeanSomething && row > 0 && rows[row].line > rows[row - 1].line + 1);
    return afterBreak && m_hasRegisters && !isPlaceholder(m_source.cell(row, Role::Address)) &&
           !parseTypeCell(m_source.cell(row, Role::Type)) && std::ranges::none_of(rows[row].cells, hasDigit);
}

bool SectionTracker::isRegister(std::size_t index, bool hasAddress) {
    const CsvRow& row = m_source.table.rows[index];
    const Layout& layout = m_source.result.layout;
    if (!hasAddress && std::ranges::binary_search(layout.laterHeaders, index)) {
        takeHeader();
        return false;
    }
    if (m_source.cell(index, Role::Address).starts_with("%IGNORE") || row.cells.front().starts_with("//"))
        return false;
    if (!hasAddress && filledCells(row) == 1 &&
        (!layout.header || filledCells(m_source.table.rows[layout.header->first]) > 1)) {
        takeTitle(firstText(row));
        return false;
    }
    m_inAppendix |= !hasAddress && beginsAppendix(index);
    m_afterTitle = false;
    if (m_inAppendix)
        m_source.skip(index, Problem(ProblemId::NotARegister,
                                     say("Left out, because it belongs to another table below the registers")));
    m_hasRegisters |= hasAddress;
    return !m_inAppendix;
}

} // namespace coilbox
