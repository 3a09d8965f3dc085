#include "engine/api/command_message.h"

#include "protocol/dissect.h"
#include "registers/presentation.h"
#include "registers/values/codec.h"
#include "registers/values/text.h"

namespace coilbox {
namespace {

Register viewOf(const Command& command) {
    return {.format = command.format, .radix = command.radix, .valueNames = command.valueNames};
}

class Builder {
public:
    Builder(const Command& command, const ValueLayout& layout, const ProtocolRules& rules)
        : m_command(command), m_layout(layout), m_rules(rules), m_size(wireSize(command.format, layout)) {}

    Result<CommandMessage> build() {
        OutgoingRequest& outgoing = m_message.request;
        outgoing.slaveId = m_command.slaveId;
        outgoing.raw = m_command.kind == CommandKind::Raw;
        if (m_command.kind == CommandKind::Standard) {
            COILBOX_TRY(checkFormat(m_command.format));
            const Result<Request> request = standard();
            COILBOX_TRY(request);
            outgoing.pdu = encodeRequest(*request);
        } else {
            if (!outgoing.raw)
                outgoing.pdu.push_back(m_command.customFunction);
            append(outgoing.pdu, m_command.data);
        }
        if (outgoing.pdu.empty())
            return fail(ProblemId::BadValue, "", "data", say("at least one byte"));
        if (!outgoing.raw && outgoing.pdu.size() > m_rules.maxPduSize)
            return fail(ProblemId::ExceedsPdu, outgoing.pdu.size(), m_rules.maxPduSize);
        if (const auto past = m_rules.strict && !outgoing.raw ? recordPastStandard(outgoing.pdu) : std::nullopt)
            m_message.warnings.push_back(*past);
        return m_message;
    }

private:
    struct Written {
        Range range;
        Bytes data;
    };

    Result<Range> range(std::uint16_t address, std::size_t values, const Capacity& capacity) {
        const std::size_t amount = capacity.bits ? values : values * m_size;
        const std::size_t count = capacity.bits ? values : m_layout.countFor(amount, values);
        if (count > 0xFFFF)
            return fail(ProblemId::CountOverflow, count);
        COILBOX_TRY(checkFits(amount, capacity, m_rules));
        if (const Result<> within = checkCountLimit(amount, capacity, m_rules); !within)
            m_message.warnings.push_back(within.error());
        if (count == 0 && m_rules.strict)
            m_message.warnings.emplace_back(ProblemId::ZeroCount);
        return Range{address, static_cast<std::uint16_t>(count)};
    }

    Result<Range> readRange(Table table, std::uint16_t address, std::size_t values) {
        m_message.request.dataSizes.push_back(holdsBits(table) ? bytesForBits(values) : values * m_size);
        return range(address, values, readCapacity(table));
    }

    Result<Written> written(std::uint16_t address, std::string_view list, const Capacity& capacity) {
        const Register view = capacity.bits ? Register{.format = {ValueType::Int1}} : viewOf(m_command);
        if (view.format.isPartial())
            return fail(ProblemId::BadValue, typeName(view.format), say("a write"),
                        say("a whole register; function 22 writes a part"));
        // Not at commas: "1,5" must be refused, not written as two values.
        const std::vector<std::string_view> words = split(list, view.format.kind() == ValueKind::Text ? "|" : " \t");
        Bytes data(capacity.bits ? bytesForBits(words.size()) : words.size() * m_size);
        for (std::size_t i = 0; i < words.size(); ++i) {
            const bool listComma = view.format.kind() != ValueKind::Text && words[i].ends_with(',');
            const Result<Value> value = parseShown(view, words[i].substr(0, words[i].size() - (listComma ? 1 : 0)));
            COILBOX_TRY(value);
            if (capacity.bits)
                setBit(data, i, *value != Value(std::uint64_t{0}));
            else
                encodeValue(view.format, m_layout, *value, std::span(data).subspan(i * m_size, m_size));
        }
        m_valueCount = words.size();
        return range(address, words.size(), capacity).map([&](Range made) { return Written{made, data}; });
    }

    Result<Request> write(Table table, bool single) {
        const Result<Written> made = written(m_command.address, m_command.values, writeCapacity(table));
        COILBOX_TRY(made);
        if (single && m_valueCount != 1)
            return fail(ProblemId::BadValue, m_command.values, "values", say("exactly one value"));
        if (single && table != Table::Coil && m_layout.cellSize() != 0 && m_size != m_layout.cellSize())
            return fail(ProblemId::BadValue, typeName(m_command.format), say("function 6"),
                        say("a type that fits one address; function 16 writes more"));
        return WriteRequest{table, made->range, made->data, single};
    }

    Result<Request> files(bool writes) {
        FileRequest request{writes, {}};
        std::size_t responseBytes = 0;
        for (const CommandGroup& group : m_command.groups) {
            const Result<Written> made = writes
                                             ? written(group.address, group.values, writeCapacity(Table::File))
                                             : readRange(Table::File, group.address, group.count).map([](Range read) {
                                                   return Written{read, {}};
                                               });
            COILBOX_TRY(made);
            request.groups.push_back({group.file, made->range, made->data});
            responseBytes += writes ? 7 + made->data.size() : 2 + group.count * m_size;
        }
        if (request.groups.empty())
            return fail(ProblemId::BadValue, "", "groups", say("at least one group"));
        COILBOX_TRY(checkFits(std::max(responseBytes, 7 * request.groups.size()), {0, 2}, m_rules));
        return request;
    }

    Result<Bytes> mask(std::uint64_t bits) const {
        if (m_command.format.kind() != ValueKind::Signed && m_command.format.kind() != ValueKind::Unsigned)
            return fail(ProblemId::BadValue, typeName(m_command.format), say("function 22"), say("an integer type"));
        const Result<ValueFormat> plain = parseType("uint" + std::to_string(8 * m_size));
        const Result<Value> value = parseRaw(*plain, std::to_string(bits));
        COILBOX_TRY(value);
        Bytes wire(m_size);
        encodeValue({plain->type, m_command.format.order}, m_layout, *value, wire);
        return wire;
    }

    Result<Request> standard() {
        const Command& command = m_command;
        const std::optional<Table> table = infoOf(command.function).table;
        if (command.is({1, 2, 3, 4}))
            return readRange(*table, command.address, command.count).map([&](Range read) -> Request {
                return ReadRequest{*table, read};
            });
        if (command.is({5, 6, 15, 16}))
            return write(*table, command.is({5, 6}));
        if (command.is({8}))
            return DiagnosticsRequest{command.subFunction, command.data.empty() ? Bytes{0, 0} : command.data};
        if (command.is({20, 21}))
            return files(command.is({21}));
        if (command.is({22})) {
            const Result<Bytes> andMask = mask(command.andMask);
            const Result<Bytes> orMask = mask(command.orMask);
            COILBOX_TRY(andMask);
            COILBOX_TRY(orMask);
            return MaskWriteRequest{command.address, *andMask, *orMask};
        }
        if (command.is({23})) {
            const Result<Range> read = readRange(Table::Holding, command.address, command.count);
            const Result<Written> made = written(command.writeAddress, command.values, readWriteCapacity);
            COILBOX_TRY(read);
            COILBOX_TRY(made);
            return ReadWriteRequest{*read, made->range, made->data};
        }
        if (command.is({24}))
            return QueueRequest{command.address};
        if (command.is({43}))
            return IdentificationRequest{command.access, command.objectId};
        return StatusRequest{command.function};
    }

    const Command& m_command;
    const ValueLayout& m_layout;
    const ProtocolRules& m_rules;
    std::size_t m_size;
    std::size_t m_valueCount = 0;
    CommandMessage m_message;
};

void addValues(std::vector<ResultRow>& rows, const Command& command, const ValueLayout& layout, ByteView data,
               Location at) {
    const std::size_t size = wireSize(command.format, layout);
    for (std::size_t offset = 0; offset + size <= data.size(); offset += size) {
        const Result<Value> value = decodeValue(command.format, layout, data.subspan(offset, size));
        rows.push_back({command.is({24}) ? say("value %1", offset / size + 1) : describe(at),
                        value ? shownText(viewOf(command), *value) : value.error().phrase()});
        at.address += layout.cellSize() == 0 ? 1 : static_cast<std::uint32_t>(size / layout.cellSize());
    }
}

Phrase eventText(std::uint8_t event) {
    using Flags = std::array<const char*, 7>;
    constexpr Flags received{nullptr,
                             translatable("communication error"),
                             nullptr,
                             nullptr,
                             translatable("overrun"),
                             translatable("in listen-only mode"),
                             translatable("broadcast")};
    constexpr Flags sent{translatable("exception 1 to 3"),
                         translatable("exception 4"),
                         translatable("exception 5 or 6"),
                         translatable("exception 7"),
                         translatable("write timeout"),
                         translatable("in listen-only mode"),
                         nullptr};
    if ((event & 0xC0) == 0)
        return event == 0 ? say("restart") : event == 4 ? say("entered listen-only mode") : say("unknown");
    const bool isReceive = (event & 0x80) != 0;
    std::vector<Phrase> parts{isReceive ? say("received") : say("sent")};
    for (std::size_t bit = 0; bit < received.size(); ++bit) {
        if (const char* flag = (isReceive ? received : sent)[bit]; flag && (event >> bit & 1) != 0)
            parts.push_back(Phrase::term(flag));
    }
    return Phrase::joining(parts);
}

} // namespace

Result<CommandMessage> buildCommand(const Command& command, const ValueLayout& layout, const ProtocolRules& rules) {
    return Builder(command, layout, rules).build();
}

Bytes previewBytes(const OutgoingRequest& outgoing, PacketType packet) {
    return outgoing.raw ? outgoing.pdu : wrap(packet, {0, outgoing.slaveId, outgoing.pdu});
}

std::vector<ResultRow> decodeResult(const Command& command, const ValueLayout& layout, const Response& response,
                                    ByteView reply) {
    if (reply.empty())
        return {{say("sent"), say("no response is expected")}};
    if (command.kind == CommandKind::Raw)
        return {{say("received"), toHex(reply)}};
    std::vector<ResultRow> rows;
    const std::optional<Table> table = infoOf(command.function).table;
    if (command.is({1, 2})) {
        for (std::uint32_t i = 0; i < command.count; ++i)
            rows.push_back({describe({*table, 0, command.address + i}), bitAt(response.data.front(), i) ? "1" : "0"});
    } else if (command.is({3, 4, 23, 24})) {
        if (command.is({24}))
            rows.push_back({say("queue count"), std::to_string(wordAt(reply, 3))});
        addValues(rows, command, layout, response.data.front(), {*table, 0, command.address});
    } else if (command.is({20})) {
        for (std::size_t i = 0; i < response.data.size(); ++i)
            addValues(rows, command, layout, response.data[i],
                      {Table::File, command.groups[i].file, command.groups[i].address});
    } else if (command.is({43})) {
        for (const IdentificationObject& object : response.objects)
            rows.push_back(
                {std::string(trimmed(toHex(Bytes{object.id}) + " " + std::string(standardObjectName(object.id)))),
                 printable(object.value)});
    } else {
        if (command.kind == CommandKind::Custom)
            rows.push_back({say("received"), toHex(reply.subspan(1))});
        for (const DissectedField& field : dissectPdu(reply, Direction::Response)) {
            if (field.offset > 0 && layoutOf(reply, Direction::Response))
                rows.push_back({field.name, field.text});
        }
    }
    if (command.is({17}))
        rows.push_back({say("as text"), slaveIdText(response.data.front())});
    for (std::size_t i = 8; command.is({12}) && i < reply.size(); ++i)
        rows.push_back({say("event %1", i - 7), eventText(reply[i])});
    return rows;
}

} // namespace coilbox
