// The records of Excel 97 to 2003, after Microsoft's [MS-XLS]. FreeXL, the library that Debian has for them, gives
// neither a formula's result nor the merged cells.
#include "files/sheets/compound_file.h"
#include "files/sheets/number_format.h"
#include "files/sheets/readers.h"
#include "files/sheets/sheet_collector.h"

#include <bit>

namespace coilbox {
namespace {

enum class BiffType : std::uint16_t {
    Formula = 0x06,
    End = 0x0A,
    Password = 0x2F,
    Continue = 0x3C,
    SheetName = 0x85,
    ShortNumbers = 0xBD,
    RichLabel = 0xD6,
    Style = 0xE0,
    MergedCells = 0xE5,
    SharedStrings = 0xFC,
    SharedLabel = 0xFD,
    Number = 0x203,
    Label = 0x204,
    FlagOrError = 0x205,
    FormulaText = 0x207,
    ShortNumber = 0x27E,
    Format = 0x41E,
    Begin = 0x809,
};

// A record's fields in turn, through the records that continue it.
class BiffFields {
public:
    explicit BiffFields(std::vector<ByteView> parts) : m_parts(std::move(parts)) {}

    bool isCutShort() const { return m_isCutShort; }
    std::size_t left() const { return m_parts[m_part].size(); }

    std::uint64_t number(std::size_t size) {
        std::uint64_t number = 0;
        for (std::size_t i = 0; i < size && reachByte(); ++i) {
            number |= std::uint64_t{m_parts[m_part].front()} << (8 * i);
            m_parts[m_part] = m_parts[m_part].subspan(1);
        }
        return number;
    }

    void skip(std::uint64_t size) {
        for (; size > 0 && !m_isCutShort; --size)
            number(1);
    }

    // Each record that continues the characters says anew whether they take one byte or two.
    QString text(std::size_t lengthSize) {
        const std::uint64_t length = number(lengthSize);
        std::uint64_t flags = number(1);
        const std::uint64_t runs = (flags & 8) != 0 ? number(2) : 0;
        const std::uint64_t readingAids = (flags & 4) != 0 ? number(4) : 0;
        QString text;
        for (std::uint64_t i = 0; i < length && !m_isCutShort; ++i) {
            if (left() == 0)
                flags = number(1);
            text += QChar(static_cast<char16_t>(number(1 + (flags & 1))));
        }
        skip(4 * runs + readingAids);
        return text;
    }

private:
    bool reachByte() {
        while (left() == 0 && m_part + 1 < m_parts.size())
            ++m_part;
        m_isCutShort |= left() == 0;
        return !m_isCutShort;
    }

    std::vector<ByteView> m_parts;
    std::size_t m_part = 0;
    bool m_isCutShort = false;
};

// Thirty bits of an integer or of a double, perhaps in hundredths.
double shortNumberOf(std::uint64_t bits) {
    const double number = (bits & 2) != 0 ? static_cast<std::int32_t>(bits) >> 2
                                          : std::bit_cast<double>((bits & ~std::uint64_t{3}) << 32);
    return (bits & 1) != 0 ? number / 100 : number;
}

// Programs that do not calculate store an empty text as every formula's result. The fields are those after the result.
bool mayGiveEmptyText(BiffFields& formula) {
    constexpr std::uint8_t shared = 0x01;
    constexpr std::uint8_t join = 0x08;
    constexpr std::array<std::uint8_t, 2> emptyText{0x17, 0};
    formula.skip(6);
    Bytes tokens;
    for (std::uint64_t size = formula.number(2); size > 0 && !formula.isCutShort(); --size)
        appendByte(tokens, formula.number(1));
    return tokens.empty() || tokens.front() == shared || tokens.back() == join ||
           !std::ranges::search(tokens, emptyText).empty();
}

class BiffReader {
public:
    Result<std::vector<Sheet>> read(ByteView stream) {
        const auto damaged = fail(ProblemId::BadWorkbook, say("it is cut short or damaged"));
        const auto typeAt = [stream](std::size_t at) { return static_cast<BiffType>(littleNumberAt(stream, at, 2)); };
        for (std::size_t at = 0; at + 4 <= stream.size();) {
            const std::size_t start = at;
            std::vector<ByteView> parts;
            do {
                const std::size_t size = littleNumberAt(stream, at + 2, 2);
                if (at + 4 + size > stream.size())
                    return damaged;
                parts.push_back(stream.subspan(at + 4, size));
                at += 4 + size;
            } while (typeAt(at) == BiffType::Continue);
            BiffFields fields(std::move(parts));
            COILBOX_TRY(take(typeAt(start), fields, start));
            if (fields.isCutShort())
                return damaged;
            if (m_depth == 0 && m_awaited.empty())
                return m_sheets.take();
        }
        return damaged;
    }

private:
    struct AwaitedSheet {
        std::string name;
        bool isHidden;
    };

    Result<> take(BiffType type, BiffFields& fields, std::size_t position) {
        constexpr std::uint64_t excel97 = 0x0600;
        if (type == BiffType::Begin) {
            if (position == 0 && fields.number(2) != excel97)
                return fail(ProblemId::BadWorkbook, say("it is older than Excel 97"));
            const auto sheet = ++m_depth == 1 ? m_awaited.extract(position) : decltype(m_awaited)::node_type();
            return sheet ? m_sheets.startSheet(sheet.mapped().name, sheet.mapped().isHidden) : Result<>();
        }
        if (type == BiffType::End)
            --m_depth;
        // A chart within a sheet has cells of its own.
        if (m_depth != 1)
            return {};
        switch (type) {
        case BiffType::Password:
            return fail(ProblemId::EncryptedWorkbook);
        case BiffType::SheetName: {
            const std::size_t start = fields.number(4);
            const bool isHidden = (fields.number(2) & 3) != 0;
            m_awaited[start] = {fields.text(1).toStdString(), isHidden};
            return {};
        }
        case BiffType::Format: {
            const auto id = static_cast<unsigned>(fields.number(2));
            m_formats.define(id, fields.text(2));
            return {};
        }
        case BiffType::Style:
            m_formats.addStyle(static_cast<unsigned>(fields.number(4) >> 16));
            return {};
        case BiffType::SharedStrings:
            return takeStrings(fields);
        case BiffType::MergedCells:
            return takeMerged(fields);
        case BiffType::FormulaText:
            return m_sheets.put(m_formula, fields.text(2).toStdString());
        case BiffType::Formula:
        case BiffType::ShortNumbers:
        case BiffType::RichLabel:
        case BiffType::SharedLabel:
        case BiffType::Number:
        case BiffType::Label:
        case BiffType::FlagOrError:
        case BiffType::ShortNumber:
            return takeCell(type, fields);
        default:
            return {};
        }
    }

    Result<> takeStrings(BiffFields& fields) {
        const std::uint64_t count = fields.number(8) >> 32;
        if (m_strings.size() + count > mostWorkbookCells)
            return fail(ProblemId::OverLimit, say("cells in a workbook"), mostWorkbookCells);
        for (std::uint64_t i = 0; i < count && !fields.isCutShort(); ++i)
            m_strings.push_back(fields.text(2).toStdString());
        return {};
    }

    Result<> takeMerged(BiffFields& fields) {
        for (std::uint64_t count = fields.number(2); count > 0 && !fields.isCutShort(); --count) {
            const std::size_t firstRow = fields.number(2);
            const std::size_t lastRow = fields.number(2);
            COILBOX_TRY(m_sheets.mergeDown({firstRow, fields.number(4) & 0xFFFF}, lastRow));
        }
        return {};
    }

    Result<> takeCell(BiffType type, BiffFields& fields) {
        CellPlace place{fields.number(2), fields.number(2)};
        if (type == BiffType::ShortNumbers || type == BiffType::ShortNumber) {
            for (; fields.left() >= 6; ++place.column) {
                const std::size_t style = fields.number(2);
                COILBOX_TRY(m_sheets.put(place, m_formats.text(shortNumberOf(fields.number(4)), style)));
            }
            return {};
        }
        const std::size_t style = fields.number(2);
        if (type == BiffType::Label || type == BiffType::RichLabel)
            return m_sheets.put(place, fields.text(2).toStdString());
        if (type == BiffType::FlagOrError) {
            const std::uint64_t content = fields.number(2);
            return m_sheets.put(place, content > 0xFF ? "#ERROR" : content != 0 ? "TRUE" : "FALSE");
        }
        if (type == BiffType::SharedLabel) {
            const std::uint64_t index = fields.number(4);
            if (index >= m_strings.size())
                return fail(ProblemId::BadWorkbook, say("a cell in row %1 is damaged", place.row + 1));
            return m_sheets.put(place, m_strings[index]);
        }
        const std::uint64_t bits = fields.number(8);
        if (type == BiffType::Number || bits >> 48 != 0xFFFF)
            return m_sheets.put(place, m_formats.text(std::bit_cast<double>(bits), style));
        // The result is no number. A text follows in a record of its own.
        m_formula = place;
        const std::uint64_t kind = bits & 0xFF;
        return m_sheets.put(place, kind == 1   ? ((bits >> 16 & 0xFF) != 0 ? "TRUE" : "FALSE")
                                   : kind == 2 ? "#ERROR"
                                   : kind == 3 && !mayGiveEmptyText(fields) ? "=?"
                                                                            : "");
    }

    SheetCollector m_sheets;
    NumberFormats m_formats;
    std::vector<std::string> m_strings;
    std::map<std::size_t, AwaitedSheet> m_awaited; // by where they begin
    CellPlace m_formula;
    int m_depth = 0;
};

} // namespace

Result<std::vector<Sheet>> readBiff(ByteView stream) {
    return BiffReader().read(stream);
}

} // namespace coilbox
