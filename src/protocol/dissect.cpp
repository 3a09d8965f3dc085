#include "protocol/dissect.h"

#include <algorithm>

namespace coilbox {
namespace {

struct PlacedField {
    Field field; // of the kind Objects, it is one object
    std::size_t offset;
    std::size_t size;
};

// Finds the fields after the function code.
class FieldFinder {
public:
    FieldFinder(ByteView pdu, Direction direction) : m_pdu(pdu), m_direction(direction) {}

    std::vector<PlacedField> run() {
        const auto layout = layoutOf(m_pdu, m_direction);
        bool whole = true;
        for (const Field& field : layout.value_or(std::span<const Field>())) {
            whole = whole && take(field);
        }
        if (left() > 0)
            take({!layout ? "data"
                  : whole ? translatable("extra bytes")
                          : translatable("incomplete field"),
                  FieldKind::Data});
        return std::move(m_fields);
    }

private:
    std::size_t left() const { return m_pdu.size() - m_offset; }

    void add(const Field& field, std::size_t size) {
        m_fields.push_back({field, m_offset, size});
        m_offset += size;
    }

    bool take(const Field& field) { return take(field, field.size() == 0 ? left() : field.size()); }

    bool take(const Field& field, std::size_t size) {
        if (left() < size)
            return false;
        if (field.kind == FieldKind::Objects)
            return takeObjects(field);
        if (field.kind == FieldKind::FileGroups)
            return takeFileGroups();
        add(field, size);
        return true;
    }

    bool takeObjects(const Field& field) {
        while (left() >= 2 && left() >= 2U + m_pdu[m_offset + 1])
            add(field, 2U + m_pdu[m_offset + 1]);
        return left() == 0;
    }

    bool takeFileGroups() {
        const bool writes = FunctionCode{m_pdu[0]} == FunctionCode::WriteFileRecord;
        constexpr Field type{translatable("reference type"), FieldKind::Byte};
        constexpr Field data{"data", FieldKind::Data};
        bool whole = true;
        while (whole && left() > 0) {
            if (!writes && m_direction == Direction::Response) {
                const std::size_t length = m_pdu[m_offset];
                whole = length > 0 && take({translatable("group length"), FieldKind::Byte}) && take(type) &&
                        take(data, length - 1);
            } else {
                whole = take(type) && take({translatable("file"), FieldKind::Word}) &&
                        take({"address", FieldKind::Word}) && take({"count", FieldKind::Word}) &&
                        (!writes || take(data, std::size_t{2} * wordAt(m_pdu, m_offset - 2)));
            }
        }
        return whole;
    }

    ByteView m_pdu;
    Direction m_direction;
    std::size_t m_offset = 1;
    std::vector<PlacedField> m_fields;
};

DissectedField inWords(ByteView pdu, const PlacedField& placed) {
    const auto& [field, offset, size] = placed;
    const ByteView bytes = pdu.subspan(offset, size);
    if (field.kind == FieldKind::Objects)
        return {say("object %1", toHex(bytes.first(1))), printable(bytes.subspan(2)), offset, size};
    Phrase text = fieldText(field, bytes);
    if (isException(pdu) && field.kind == FieldKind::Byte)
        text = say("%1 (%2)", text, exceptionName(ExceptionCode{pdu[1]}));
    if (FunctionCode{pdu[0]} == FunctionCode::Diagnostics && offset == 1 && size == 2) {
        if (const SubFunctionInfo* info = findSubFunction(SubFunction{wordAt(pdu, 1)}))
            text = say("%1 (%2)", text, Phrase::term(info->name));
    }
    return {Phrase::term(field.name), std::move(text), offset, size};
}

std::uint8_t functionOf(ByteView pdu) {
    return static_cast<std::uint8_t>(pdu[0] & ~exceptionBit);
}

// Function 43 also carries other protocols, such as CANopen.
Phrase nameOfFunctionIn(ByteView pdu) {
    const bool isKnown = isException(pdu) || layoutOf(pdu, Direction::Request);
    return isKnown ? functionName(functionOf(pdu)) : say("Function %1", functionOf(pdu));
}

} // namespace

std::string fieldText(const Field& field, ByteView bytes) {
    if (field.size() == 0 || bytes.size() != field.size())
        return toHex(bytes);
    if (field.kind == FieldKind::HexByte || field.kind == FieldKind::HexWord) {
        std::string digits = toHex(bytes);
        std::erase(digits, ' ');
        return "0x" + digits;
    }
    return std::to_string(bytes.size() == 1 ? bytes[0] : wordAt(bytes, 0));
}

std::vector<DissectedField> dissectPdu(ByteView pdu, Direction direction) {
    if (pdu.empty())
        return {};
    std::vector<DissectedField> fields{{say("function"), say("%1 (%2)", functionOf(pdu), nameOfFunctionIn(pdu)), 0, 1}};
    for (const PlacedField& placed : FieldFinder(pdu, direction).run())
        fields.push_back(inWords(pdu, placed));
    return fields;
}

std::vector<DissectedField> dissectFrame(PacketType packet, const Frame& frame, Direction direction) {
    std::vector<DissectedField> fields;
    if (packet == PacketType::Tcp) {
        fields = {{say("transaction id"), std::to_string(frame.transactionId), 0, 2},
                  {say("protocol id"), "0", 2, 2},
                  {say("length"), std::to_string(frame.pdu.size() + 1), 4, 2}};
    } else if (packet == PacketType::Ascii) {
        fields = {{say("start"), ":", 0, 1}};
    }
    const std::size_t width = packet == PacketType::Ascii ? 2 : 1;
    const std::size_t start = fields.empty() ? 0 : fields.back().offset + fields.back().size;
    fields.push_back({say("slave ID"), std::to_string(frame.slaveId), start, width});
    for (const DissectedField& field : dissectPdu(frame.pdu, direction))
        fields.push_back({field.name, field.text, start + (1 + field.offset) * width, field.size * width});
    const std::size_t end = start + (1 + frame.pdu.size()) * width;
    if (packet != PacketType::Tcp)
        fields.push_back({packet == PacketType::Rtu ? "CRC" : "LRC", say("correct"), end, 2});
    if (packet == PacketType::Ascii)
        fields.push_back({say("end"), "CR LF", end + 2, 2});
    return fields;
}

Phrase summarize(ByteView pdu, Direction direction, DataSizes sizes) {
    if (pdu.empty())
        return {};
    const auto isBulk = [pdu](const PlacedField& placed) {
        return placed.field.name == "data" && FunctionCode{pdu[0]} != FunctionCode::Diagnostics;
    };
    const std::vector<PlacedField> fields = FieldFinder(pdu, direction).run();
    std::vector<Phrase> parts;
    for (const PlacedField& placed : fields) {
        if (sizes == DataSizes::Omitted && placed.field.name == "byte count" && isBulk(fields.back()))
            break;
        if (isBulk(placed)) {
            parts.push_back(say("data bytes %1", placed.size));
        } else {
            const DissectedField field = inWords(pdu, placed);
            parts.push_back(say("%1 %2", field.name, field.text));
        }
    }
    const Phrase name = nameOfFunctionIn(pdu);
    return parts.empty() ? name : say("%1: %2", name, Phrase::joining(parts));
}

std::vector<std::uint16_t> carriedValues(ByteView pdu, Direction direction, std::optional<std::uint16_t> bitCount) {
    const FunctionInfo* function = pdu.empty() ? nullptr : findFunction(pdu[0]);
    if (!function || !function->table)
        return {};
    const bool bits = holdsBits(*function->table);
    std::vector<std::uint16_t> values;
    for (const auto& [field, offset, size] : FieldFinder(pdu, direction).run()) {
        const ByteView bytes = pdu.subspan(offset, size);
        if (field.name == "count")
            bitCount = wordAt(bytes, 0);
        if (field.name == "value")
            values.push_back(bits ? wordAt(bytes, 0) != 0 : wordAt(bytes, 0));
        if (field.name != "data")
            continue;
        const std::size_t count =
            bits ? std::min<std::size_t>(bitCount.value_or(0xFFFF), bytes.size() * 8) : bytes.size() / 2;
        for (std::size_t i = 0; i < count; ++i)
            values.push_back(bits ? bitAt(bytes, i) : wordAt(bytes, 2 * i));
    }
    return values;
}

// The indicator follows an ID whose length is the device's own business: often one byte, or the whole name.
std::string slaveIdText(ByteView report) {
    const auto isIndicator = [](std::uint8_t byte) { return byte == 0x00 || byte == 0xFF; };
    if (report.size() > 2 && isIndicator(report[1]))
        report = report.subspan(2);
    std::string text;
    while (!report.empty()) {
        const auto size = static_cast<std::size_t>(std::ranges::find_if(report, isIndicator) - report.begin());
        text += (text.empty() || size == 0 ? "" : " ") + printable(report.first(size));
        report = report.subspan(std::min(size + 1, report.size()));
    }
    return text;
}

} // namespace coilbox
