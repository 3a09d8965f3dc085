#include "config/tag_address.h"

#include "registers/values/text.h"

namespace coilbox {
namespace {

struct Letters {
    std::string_view spelling;
    std::string_view type;
    bool littleEndian = false;
};

// Longer spellings first. LI and SI are misprints of Ll and Sl that the manual has spread.
constexpr Letters basicTypes[] = {
    {"Uu", "uint16:8-15"}, {"Ul", "uint16:0-7"}, {"Ll", "uint32", true}, {"LI", "uint32", true}, {"Sl", "int32", true},
    {"SI", "int32", true}, {"I", "int16"},       {"U", "uint16"},        {"f", "float32"},       {"F", "float32", true},
    {"L", "uint32"},       {"S", "int32"},       {"B", "uint16:8-15"},   {"X", "uint16:0-7"},
};

class TagParser {
public:
    TagParser(std::string_view text, const Device& device) : m_text(trimmed(text)), m_device(device) {}

    Result<Tag> parse() {
        m_extended = take("x");
        COILBOX_TRY(m_extended ? extendedType() : basicType());
        COILBOX_TRY(functions());
        if (!take("."))
            return expected(say("a dot and the address"));
        COILBOX_TRY(address());
        if (take("."))
            COILBOX_TRY(bit());
        if (holdsBits(reg().location.table))
            reg().format = {ValueType::Int1};
        while (take(" "))
            continue;
        if (take(",") || (m_extended && take("."))) {
            while (take(" "))
                continue;
            const auto items = number(1, addressesInTable, translatable("the number of items, %1 to %2"));
            COILBOX_TRY(items);
            m_tag.quantity = *items;
        }
        if (m_at < m_text.size())
            return expected(say("the end"));
        return m_tag;
    }

private:
    Register& reg() { return m_tag.first; }

    tl::unexpected<Problem> expected(const Phrase& what, std::optional<std::size_t> at = {}) const {
        return fail(ProblemId::BadTag, m_text, at.value_or(m_at) + 1, what);
    }

    bool take(std::string_view word) {
        const bool found = m_text.substr(m_at).starts_with(word);
        m_at += found ? word.size() : 0;
        return found;
    }

    Result<std::uint32_t> number(std::uint32_t lowest, std::uint32_t highest, const char* what, int base = 10) {
        const std::size_t start = m_at;
        while (m_at < m_text.size() && hexDigit(m_text[m_at]) >= 0 && hexDigit(m_text[m_at]) < base)
            ++m_at;
        const auto value = parseDigits(m_text.substr(start, m_at - start), base);
        if (!value || *value < lowest || *value > highest)
            return expected(Phrase(what, {Phrase::of(lowest), Phrase::of(highest)}), start);
        return static_cast<std::uint32_t>(*value);
    }

    Result<> textType(char letter) {
        const auto registers = number(1, longestText / 2, translatable("the number of registers, %1 to %2"));
        COILBOX_TRY(registers);
        if (!take("."))
            return expected(say("a dot after the length"));
        reg().format = {letter == 's' ? ValueType::WideText : ValueType::Text,
                        letter == 'A' ? std::optional(ByteOrder::Badc) : std::nullopt,
                        static_cast<std::uint8_t>(*registers * (letter == 's' ? 1 : 2))};
        return {};
    }

    Result<> basicType() {
        for (const std::string_view letter : {"s", "a", "A"}) {
            if (take(letter))
                return textType(letter[0]);
        }
        const auto* found =
            std::ranges::find_if(basicTypes, [this](const Letters& each) { return take(each.spelling); });
        const Letters letters = found == std::end(basicTypes) ? Letters{"I", "int16"} : *found;
        ValueFormat& format = reg().format;
        format = *parseType(letters.type);
        if (format.isPartial() && m_device.model.layout.mode != RegisterMode::Standard)
            format = {ValueType::Uint8};
        const bool wide = infoOf(format.type).bytes == 4;
        if (wide)
            format.order = letters.littleEndian ? ByteOrder::Cdab : ByteOrder::Abcd;

        const std::size_t modifier = m_at;
        const bool reversed = take("d");
        if (reversed || take("D")) {
            if (!wide || (!reversed && !letters.littleEndian))
                return expected(reversed ? say("d only after L, Ll, S, Sl, f or F") : say("D only after Ll, Sl or F"),
                                modifier);
            format.type = format.type == ValueType::Float32 ? ValueType::Float64
                          : format.type == ValueType::Int32 ? ValueType::Int64
                                                            : ValueType::Uint64;
            if (reversed && letters.littleEndian)
                format.order = ByteOrder::Dcba;
        }
        if (take("s")) {
            if (letters.spelling != "f" || format.type != ValueType::Float32)
                return expected(say("s only after f"), m_at - 1);
            format.type = ValueType::StatusFloat;
        }
        return letters.spelling.starts_with('S') ? Result<>() : bcd();
    }

    Result<> bcd() {
        if (!take("b"))
            return {};
        ValueFormat& format = reg().format;
        if (format.kind() != ValueKind::Signed && format.kind() != ValueKind::Unsigned)
            return expected(say("b only after I, U, B, L or Ll"), m_at - 1);
        format.type = parseType("bcd" + std::to_string(8 * infoOf(format.type).bytes))->type;
        return {};
    }

    Result<> extendedType() {
        if (m_device.model.layout.cellSize() != 0)
            return expected(say("a basic address: x addresses need a variable register size, under 32/64-bit Values"),
                            0);
        const auto size = number(1, longestText, translatable("the number of bytes, %1 to %2"));
        COILBOX_TRY(size);
        if (!take("."))
            return expected(say("a dot after the size"));
        const std::string bits = std::to_string(8 * *size);
        const std::string type = take("C")                ? "text:" + std::to_string(*size)
                                 : take("T")              ? (*size == 6 ? "timestamp" : "")
                                 : take("F")              ? "float" + bits
                                 : take("U") || take("B") ? "uint" + bits
                                                          : (take("I"), "int" + bits);
        const Result<ValueFormat> format = parseType(type);
        if (!format)
            return expected(say("a size that suits the type: 1, 2, 4 or 8; 4 or 8 for F; 6 for T"), 1);
        reg().format = *format;
        return bcd();
    }

    Result<> functions() {
        const std::size_t start = m_at;
        const std::uint32_t read = number(0, 255, "").value_or(255);
        if (read == 20)
            return fail(ProblemId::HoneywellTag, m_text);
        if (read > 4)
            return expected(start == 0 ? say("a type letter or the read function, 0 to 4")
                                       : say("the read function, 0 to 4"),
                            start);
        reg().writeOnly = read == 0;
        if (read != 0)
            reg().location.table = *findFunction(static_cast<std::uint8_t>(read))->table;
        if (!take("-"))
            return read == 0 ? expected(say("a dash and the write function, since nothing is read")) : Result<>();

        const std::size_t writeStart = m_at;
        const std::uint32_t write = number(0, 255, "").value_or(0);
        const bool coil = write == 5 || write == 15;
        if (!coil && write != 6 && write != 16 && write != 22)
            return expected(say("the write function: 5, 6, 15, 16 or 22"), writeStart);
        const Table written = coil ? Table::Coil : Table::Holding;
        if (read != 0 && written != reg().location.table)
            return expected(say("a write function for the table that is read: 5 or 15 after 1; 6, 16 or 22 after 3"),
                            writeStart);
        reg().location.table = written;
        reg().writeFunction = write == 22  ? WriteFunction::Mask
                              : write < 15 ? WriteFunction::Single
                                           : WriteFunction::Multiple;
        reg().staged = take("d");
        return {};
    }

    Result<> address() {
        const std::uint32_t first = m_device.oneBased ? 1 : 0;
        const auto value = number(first, first + 0xFFFF, translatable("the address, %1 to %2"), take("#") ? 16 : 10);
        COILBOX_TRY(value);
        reg().location.address = *value - first;
        return {};
    }

    Result<> bit() {
        ValueFormat& format = reg().format;
        const bool inBitTable = holdsBits(reg().location.table);
        if (!inBitTable && format.kind() != ValueKind::Signed && format.kind() != ValueKind::Unsigned)
            return expected(say("no bit number, which only plain integers have"), m_at - 1);
        const auto index = number(0, inBitTable ? 7 : format.width() - 1, translatable("the bit number, %1 to %2"));
        COILBOX_TRY(index);
        if (inBitTable) {
            reg().location.address += *index;
            return {};
        }
        const std::uint64_t lowest = format.isPartial() ? format.mask & (0 - format.mask) : 1;
        format.type = parseType("uint" + std::to_string(8 * infoOf(format.type).bytes))->type;
        format.mask = lowest << *index;
        return {};
    }

    std::string_view m_text;
    const Device& m_device;
    std::size_t m_at = 0;
    bool m_extended = false;
    Tag m_tag;
};

} // namespace

bool looksLikeTag(std::string_view text) {
    // "3049.0" is a number from a spreadsheet, but "3.0" is holding register 0.
    const std::size_t dot = text.find('.');
    const bool wholeNumber = parseDigits(trimmed(text.substr(0, dot)), 10) > 4U && dot != std::string_view::npos &&
                             parseDigits(trimmed(text.substr(dot + 1)), 10) == 0U;
    return dot != std::string_view::npos && !wholeNumber;
}

Result<Tag> parseTag(std::string_view text, const Device& device) {
    return TagParser(text, device).parse();
}

Result<std::vector<Register>> repeatRegister(const Register& first, std::uint32_t quantity, const DeviceModel& model) {
    if (quantity > 1 && first.format.liesApart())
        return fail(ProblemId::BadValue, quantity, say("the number of values with listed words"),
                    say("1, since each has its own list"));
    std::vector<Register> registers;
    for (Register next = first; registers.size() < quantity;
         next.location.address += model.addressesOf(next.location.table, next.format)) {
        COILBOX_TRY(model.checkPlacement(next));
        registers.push_back(next);
    }
    return registers;
}

} // namespace coilbox
