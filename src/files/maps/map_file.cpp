#include "files/maps/map_file.h"

#include "files/import/headers.h"
#include "files/import/spellings.h"
#include "files/maps/map_format.h"
#include "files/sheets/workbook.h"
#include "files/text_detection.h"
#include "files/text_file.h"
#include "registers/values/text.h"

#include <QFileInfo>
#include <utility>

namespace coilbox {
namespace {

constexpr const MapFormat* mapFormats[] = {
#define FORMAT(format) &(format),
#include "files/maps/formats.def"
#undef FORMAT
};

constexpr std::size_t recognisedWithin = 200'000;

Result<MapSheet> readAs(const MapFormat& format, std::string_view text) {
    StatedSheet sheet(Phrase::term(format.name));
    return format.read(text, sheet).and_then([&sheet] { return sheet.take(); });
}

const MapFormat* formatOfText(std::string_view text) {
    const auto* found = std::ranges::find_if(
        mapFormats, [text](const MapFormat* format) { return format->recognises(text.substr(0, recognisedWithin)); });
    return found == std::end(mapFormats) ? nullptr : *found;
}

// Another tool's CSV means the same after a spreadsheet has saved it as a workbook.
MapSheet mapSheetOf(Sheet sheet) {
    constexpr std::size_t rowsThatTell = 20;
    const auto textOf = [](std::span<const CsvRow> rows) {
        std::string text;
        std::size_t line = 1;
        for (const CsvRow& row : rows) {
            text.append(row.line - std::exchange(line, row.line), '\n');
            for (const std::string& cell : row.cells)
                text += (&cell == row.cells.data() ? "" : "\t") +
                        (cell.find_first_of("\t\n\"\\") == std::string::npos ? cell : csvField(oneLine(cell)));
        }
        return text;
    };
    const std::span<const CsvRow> rows = sheet.table.rows;
    const MapFormat* format = formatOfText(textOf(rows.first(std::min(rows.size(), rowsThatTell))));
    Result<MapSheet> stated = format ? readAs(*format, textOf(rows)) : fail(ProblemId::NotARegister, "");
    MapSheet made = stated ? std::move(*stated) : MapSheet{std::move(sheet.table)};
    made.name = std::move(sheet.name);
    return made;
}

// Rows with an address, under a header that says so and beside columns that a map has.
double likelihoodOf(const MapSheet& sheet) {
    if (sheet.stated)
        return static_cast<double>(sheet.stated->rows.size());
    const Layout layout = detectLayout(sheet, {});
    const auto rows = std::ranges::count_if(sheet.rows, [&layout](const CsvRow& row) {
        return parseAddressCell(row.cell(layout.column(Role::Address)), true).has_value();
    });
    const bool isHeaded = headerScore(wordsOf(layout.heading(layout.column(Role::Address))), Role::Address) > 0;
    return static_cast<double>(rows) * (isHeaded ? 1 : 0.02) * (layout.columns.size() > 2 ? 1 : 0.2);
}

Result<MapFile> mapFileOf(std::vector<Sheet> sheets) {
    const auto filled = std::ranges::count_if(sheets, [](const Sheet& sheet) { return !sheet.table.rows.empty(); });
    if (filled == 0)
        return fail(ProblemId::BadWorkbook, say("its sheets are empty"));
    MapFile file;
    std::vector<double> likelihoods;
    for (Sheet& sheet : sheets) {
        if (sheet.table.rows.empty())
            continue;
        const double weight = sheet.isHidden ? 0.01 : 1;
        const std::size_t number = &sheet - sheets.data() + 1;
        file.sheets.push_back(mapSheetOf(std::move(sheet)));
        file.sheets.back().number = number;
        file.sheets.back().isOneOfSeveral = filled > 1;
        likelihoods.push_back(filled > 1 ? weight * likelihoodOf(file.sheets.back()) : 0);
    }
    // Of those that are about as long, the first is usually the main one.
    const double most = std::ranges::max(likelihoods);
    file.likeliest =
        std::ranges::find_if(likelihoods, [most](double each) { return 2 * each >= most; }) - likelihoods.begin();
    return file;
}

} // namespace

Result<MapSheet> parseRegisterMap(std::string_view text) {
    if (const MapFormat* format = formatOfText(text))
        return readAs(*format, text);
    const std::string start = lowered(trimmed(text).substr(0, 20));
    if (start.starts_with("<?xml") || start.starts_with("<html") || start.starts_with("<!doctype") ||
        start.starts_with("<table"))
        return fail(ProblemId::BadMapFile, say("a register map"),
                    say("it is XML or a web page; open it in its own program, then copy its table and paste that"));
    if (start.starts_with('{'))
        return fail(ProblemId::BadMapFile, say("a register map"), say("it is JSON, but no mbmap file"));
    Result<CsvTable> table = parseCsv(text);
    COILBOX_TRY(table);
    if (table->rows.empty())
        return fail(ProblemId::BadCsv, say("There are no rows"));
    restoreCommentedHeader(*table);
    return MapSheet{std::move(*table)};
}

Result<MapFile> readMapFile(const QByteArray& bytes, std::string_view encoding) {
    if (bytes.startsWith("%PDF-"))
        return fail(ProblemId::MapInPdf);
    if (looksLikeWorkbook(bytes))
        return readWorkbook(bytes).and_then(mapFileOf);
    const Result<DetectedText> detected = detectText(bytes, encoding);
    COILBOX_TRY(detected);
    Result<MapSheet> sheet = parseRegisterMap(detected->text);
    COILBOX_TRY(sheet);
    MapFile file{.encoding = detected->encoding};
    file.sheets.push_back(std::move(*sheet));
    if (detected->remark)
        file.remark = {Ambiguity::Topic::Other,
                       detected->isUnsure() ? Ambiguity::Weight::Question : weightOf(*detected->remark),
                       *detected->remark};
    return file;
}

Result<MapFile> loadMapFile(const QString& path, std::string_view encoding) {
    const Result<QByteArray> bytes = inFile(path, readFileBytes(path));
    COILBOX_TRY(bytes);
    // They have no mark of their own.
    if (QStringList{"mbp", "mbw", "mbs", "msw"}.contains(QFileInfo(path).suffix().toLower()) && bytes->contains('\0'))
        return fail(Problem(ProblemId::ModbusPollFile).at(path.toStdString()));
    return inFile(path, readMapFile(*bytes, encoding));
}

Result<std::size_t> findSheet(const MapFile& file, std::string_view nameOrNumber) {
    std::vector<std::string_view> names;
    std::string known;
    for (const MapSheet& sheet : file.sheets) {
        names.push_back(trimmed(sheet.name));
        known += (known.empty() ? "" : ", ") + std::to_string(sheet.number) + " (" + oneLine(sheet.name, 40) + ")";
    }
    if (const auto named = indexOfName(names, nameOrNumber))
        return *named;
    const auto numbered = std::ranges::find(file.sheets, parseDigits(nameOrNumber, 10), &MapSheet::number);
    if (numbered == file.sheets.end())
        return fail(ProblemId::BadValue, nameOrNumber, "--sheet",
                    names.front().empty() ? say("none, since this is no workbook")
                                          : say("one that has cells: %1", known));
    return numbered - file.sheets.begin();
}

std::optional<Problem> otherSheets(const MapFile& file, std::span<const std::size_t> chosen) {
    std::string read;
    std::string others;
    for (std::size_t sheet = 0; sheet < file.sheets.size(); ++sheet) {
        std::string& list = std::ranges::count(chosen, sheet) == 0 ? others : read;
        list += (list.empty() ? "" : ", ") + oneLine(file.sheets[sheet].name, 40);
    }
    return others.empty() ? std::nullopt : std::optional(Problem(ProblemId::SheetsUnused, read, others));
}

} // namespace coilbox
