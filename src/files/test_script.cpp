#include "files/test_script.h"

#include "files/csv.h"
#include "files/text_detection.h"
#include "files/text_file.h"
#include "registers/presentation.h"
#include "registers/values/codec.h"
#include "registers/values/text.h"

namespace coilbox {
namespace {

using Expect = ScriptStep::Expect;

// Stand-ins for the two characters that mean something else to the CSV parser.
constexpr char backslash = '\x01';
constexpr char hash = '\x02';
constexpr std::size_t leadingFields = 5;
constexpr std::size_t largestByteCount = 255;

struct Cell {
    std::string text;
    std::size_t line;
};

struct Entry {
    std::size_t line;
    std::vector<Cell> cells; // the leading fields, then the data
    std::string code;
};

std::string prepared(std::string_view text) {
    std::string result;
    while (!text.empty()) {
        const std::string_view line = text.substr(0, text.find('\n'));
        text.remove_prefix(std::min(line.size() + 1, text.size()));
        const std::string_view start = trimmed(line);
        if (const auto words = split(start, ",;\t\""); words.size() == 1 && lowered(words.front()) == "end")
            break;
        result.append(start.starts_with("//") || start.starts_with("\"//") ? "" : line).push_back('\n');
    }
    std::ranges::replace(result, '\\', backslash);
    std::ranges::replace(result, '#', hash);
    return result;
}

std::string restored(std::string text) {
    std::ranges::replace(text, backslash, '\\');
    std::ranges::replace(text, hash, '#');
    return printable(asBytes(text));
}

bool isControlCode(const std::string& cell) {
    return cell.size() == 1 && std::string_view("tdcr124").find(lowered(cell)) != std::string_view::npos;
}

template <typename... Values>
tl::unexpected<Problem> refuse(std::size_t line, const Values&... values) {
    return fail(Problem(ProblemId::BadValue, values...).at(lineName(line)));
}

// Where commas separate the fields, the one in "1,000" is no decimal comma.
std::vector<std::string> tidied(const CsvRow& row, char separator) {
    std::vector<std::string> cells;
    for (const std::string& cell : row.cells) {
        std::string& text = cells.emplace_back(trimmed(cell));
        if (separator != ',' && cells.size() > 1)
            std::ranges::replace(text, ',', '.');
    }
    return cells;
}

Result<std::vector<Entry>> entriesOf(const CsvTable& table) {
    std::vector<Entry> entries;
    bool continues = false;
    for (const CsvRow& row : table.rows) {
        const std::vector<std::string> tidy = tidied(row, table.separator);
        std::span<const std::string> cells = tidy;
        if (std::ranges::all_of(cells, &std::string::empty))
            continue;
        const bool endsEmpty = cells.back().empty();
        while (cells.back().empty())
            cells = cells.first(cells.size() - 1);
        if (!continues && row.cells.size() <= leadingFields)
            return fail(Problem(ProblemId::BadCsv,
                                say("A step needs a name, node, function, address, length, data and control code"))
                            .at(lineName(row.line)));
        Entry& entry = continues ? entries.back() : entries.emplace_back(Entry{row.line});
        const std::size_t firstData = continues ? 1 : leadingFields;
        const std::string& last = cells.back();
        const bool isLetterCode = isControlCode(last) && !parseUnsigned(last);
        const bool goesOn = last == std::string(1, backslash);
        const bool hasCode =
            isLetterCode || (cells.size() > firstData + (continues ? 0 : 1) && (isControlCode(last) || !endsEmpty));
        if (hasCode && !goesOn && !isControlCode(last))
            return refuse(row.line, restored(last), say("the control code"), say("T, D, C, R, 1, 2, 4 or \\"));
        for (std::size_t i = continues ? 1 : 0; i + (hasCode || goesOn ? 1 : 0) < cells.size(); ++i) {
            if (i < firstData || !cells[i].empty())
                entry.cells.push_back({restored(cells[i]), row.line});
        }
        entry.code = hasCode && !goesOn ? lowered(last) : "t";
        continues = goesOn;
        if (entries.size() > mostScriptSteps)
            return fail(ProblemId::OverLimit, say("steps in a script"), mostScriptSteps);
    }
    if (continues)
        return fail(Problem(ProblemId::BadCsv, say("The line ends in \\, but none follows"))
                        .at(lineName(table.rows.back().line)));
    return entries;
}

Result<std::uint16_t> numberIn(const Cell& cell, const char* what, std::uint32_t lowest, std::uint32_t highest) {
    const auto number = parseUnsigned(cell.text);
    if (!number || *number < lowest || *number > highest)
        return refuse(cell.line, cell.text, Phrase::term(what), say("%1 to %2", lowest, highest));
    return static_cast<std::uint16_t>(*number - lowest);
}

struct Datum {
    ValueFormat format;
    Value value;
};

// As a float, or as a number of `bits` bits with or without a sign.
std::optional<Datum> datumOf(const std::string& text, int bits) {
    const bool isFloat = !lowered(text).starts_with("0x") && text.find_first_of(".eE") != std::string::npos;
    const ValueFormat format =
        *parseType(isFloat ? "float32" : (text.starts_with('-') ? "int" : "uint") + std::to_string(bits));
    const Result<Value> value = parseRaw(format, text);
    return value && text.find(',') == std::string::npos ? std::optional(Datum{format, *value}) : std::nullopt;
}

Result<Bytes> dataOf(const Entry& entry, const FunctionInfo& function, std::size_t count, ByteOrder order) {
    const bool bits = holdsBits(*function.table);
    const std::span<const Cell> cells = std::span(entry.cells).subspan(leadingFields);
    const std::size_t size = bits ? bytesForBits(count) : 2 * count;
    if (cells.size() == 1 && cells[0].text == "0")
        return Bytes(size);
    if (function.code == FunctionCode::WriteSingleCoil && cells.size() == 1 && parseUnsigned(cells[0].text) == 0xFF00)
        return Bytes{1};
    // Whole numbers are one register each if that gives the length, and otherwise two.
    for (const int width : {16, 32}) {
        Bytes data;
        for (const Cell& cell : bits&& width == 16 ? std::span<const Cell>() : cells) {
            std::optional<Datum> datum = datumOf(cell.text, width);
            if (!datum && width == 16) {
                data.clear();
                break;
            }
            if (!datum || (bits && datum->format.kind() == ValueKind::Float))
                return refuse(cell.line, cell.text, say("the data"),
                              bits ? say("a whole number of 32 bits") : say("a number of 32 bits"));
            datum->format.order = bits ? ByteOrder::Dcba : order;
            const std::size_t start = data.size();
            data.resize(start + wireSize(datum->format, {}));
            encodeValue(datum->format, {}, datum->value, std::span(data).subspan(start));
        }
        if (bits && size > 0 && data.size() == (size + 3) / 4 * 4) {
            for (std::size_t bit = count; function.writes && bit < 8 * data.size(); ++bit) {
                if (bitAt(data, bit))
                    return refuse(cells.back().line, cells.back().text, say("the data"),
                                  say("no more bits than the length of %1", count));
            }
            data.resize(size);
            data.back() &= static_cast<std::uint8_t>(0xFF >> (8 * size - count));
        }
        if (data.size() == size && (!bits || (width == 32 && cells.size() == (count + 31) / 32)))
            return data;
    }
    return fail(Problem(ProblemId::BadCsv, say("The data fields (%1) do not fill a length of %2", cells.size(), count))
                    .at(lineName(entry.line)));
}

Result<ScriptStep> stepOf(const Entry& entry, ByteOrder order) {
    const std::vector<Cell>& cells = entry.cells;
    const std::size_t line = entry.line;
    if (cells.size() < leadingFields)
        return fail(Problem(ProblemId::BadCsv, say("A step needs a name, node, function, address and length"))
                        .at(lineName(line)));
    const auto node = numberIn(cells[1], translatable("the node"), 0, 255);
    const auto code = parseUnsigned(cells[2].text);
    const auto address = numberIn(cells[3], translatable("the address, which counts from 1"), 1, addressesInTable);
    const auto length = numberIn(cells[4], translatable("the length"), 0, 0xFFFF);
    COILBOX_TRY(node);
    if (!code || *code == 0 || (*code > 6 && *code != 15 && *code != 16))
        return refuse(line, cells[2].text, say("the function"), say("1 to 6, 15 or 16"));
    COILBOX_TRY(address);
    COILBOX_TRY(length);
    const FunctionInfo& function = *findFunction(static_cast<std::uint8_t>(*code));
    const bool single =
        function.code == FunctionCode::WriteSingleCoil || function.code == FunctionCode::WriteSingleRegister;
    if (single && *length != 1)
        return refuse(line, cells[4].text, say("the length of a single write"), "1");

    ScriptStep step{cells[0].text.empty() ? lineName(line).text() : cells[0].text, line, static_cast<SlaveId>(*node)};
    const auto exception = parseUnsigned(entry.code);
    step.exception = static_cast<ExceptionCode>(exception.value_or(0));
    step.expect = exception           ? Expect::Exception
                  : entry.code == "d" ? Expect::Quantity
                  : entry.code == "r" ? Expect::Silence
                  : entry.code == "c" ? Expect::SilenceAfterBadChecksum
                                      : Expect::Data;
    for (const Cell& cell : std::span(cells).subspan(leadingFields)) {
        if (!datumOf(cell.text, 32))
            return refuse(cell.line, cell.text, say("the data"), say("a number of 32 bits"));
    }
    Result<Bytes> data =
        function.writes || step.expect == Expect::Data ? dataOf(entry, function, *length, order) : Bytes();
    COILBOX_TRY(data);
    if (function.writes && data->size() > largestByteCount)
        return fail(Problem(ProblemId::ByteCountOverflow, data->size()).at(lineName(line)));
    const Range range{*address, *length};
    step.request = function.writes ? encodeRequest(WriteRequest{*function.table, range, *data, single})
                                   : encodeRequest(ReadRequest{*function.table, range});
    step.data = function.writes ? Bytes() : std::move(*data);
    return step;
}

} // namespace

Result<std::vector<ScriptStep>> parseTestScript(std::string_view text, ByteOrder order) {
    const auto entries = parseCsv(prepared(text)).and_then(entriesOf);
    COILBOX_TRY(entries);
    if (entries->empty())
        return fail(ProblemId::BadCsv, say("The script has no steps"));
    std::vector<ScriptStep> steps;
    for (const Entry& entry : *entries) {
        Result<ScriptStep> step = stepOf(entry, order);
        COILBOX_TRY(step);
        steps.push_back(std::move(*step));
    }
    return steps;
}

Result<TestScript> loadTestScript(const QString& path, ByteOrder order, std::string_view encoding) {
    const Result<DetectedText> detected = inFile(
        path,
        readFileBytes(path).and_then([encoding](const QByteArray& bytes) { return detectText(bytes, encoding); }));
    COILBOX_TRY(detected);
    return inFile(path, parseTestScript(detected->text, order)).map([&](std::vector<ScriptStep> steps) {
        return TestScript{std::move(steps), detected->remark};
    });
}

} // namespace coilbox
