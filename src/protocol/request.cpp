#include "protocol/request.h"

namespace coilbox {
namespace {

class Encoder {
public:
    Bytes pdu;

    void operator()(const ReadRequest& request) {
        constexpr std::array functions{FunctionCode::ReadCoils, FunctionCode::ReadDiscreteInputs,
                                       FunctionCode::ReadInputRegisters, FunctionCode::ReadHoldingRegisters};
        begin(functions.at(static_cast<std::size_t>(request.table)));
        add(request.range);
    }

    void operator()(const WriteRequest& request) {
        const bool coils = request.table == Table::Coil;
        if (!request.single) {
            begin(coils ? FunctionCode::WriteMultipleCoils : FunctionCode::WriteMultipleRegisters);
            add(request.range);
            addCounted(request.data);
            return;
        }
        begin(coils ? FunctionCode::WriteSingleCoil : FunctionCode::WriteSingleRegister);
        appendWord(pdu, request.range.address);
        if (coils)
            appendWord(pdu, bitAt(request.data, 0) ? 0xFF00 : 0);
        else
            append(pdu, request.data);
    }

    void operator()(const StatusRequest& request) { begin(request.function); }

    void operator()(const DiagnosticsRequest& request) {
        begin(FunctionCode::Diagnostics);
        appendWord(pdu, static_cast<std::uint16_t>(request.subFunction));
        append(pdu, request.data);
    }

    void operator()(const FileRequest& request) {
        Bytes groups;
        for (const FileGroup& group : request.groups) {
            groups.push_back(fileReferenceType);
            appendWord(groups, group.file);
            appendWord(groups, group.range.address);
            appendWord(groups, group.range.count);
            append(groups, group.data);
        }
        begin(request.writes ? FunctionCode::WriteFileRecord : FunctionCode::ReadFileRecord);
        addCounted(groups);
    }

    void operator()(const MaskWriteRequest& request) {
        begin(FunctionCode::MaskWriteRegister);
        appendWord(pdu, request.address);
        append(pdu, request.andMask);
        append(pdu, request.orMask);
    }

    void operator()(const ReadWriteRequest& request) {
        begin(FunctionCode::ReadWriteRegisters);
        add(request.read);
        add(request.write);
        addCounted(request.data);
    }

    void operator()(const QueueRequest& request) {
        begin(FunctionCode::ReadFifoQueue);
        appendWord(pdu, request.address);
    }

    void operator()(const IdentificationRequest& request) {
        begin(FunctionCode::ReadDeviceIdentification);
        append(pdu, std::array{identificationMeiType, static_cast<std::uint8_t>(request.access), request.objectId});
    }

private:
    void begin(FunctionCode function) { pdu.push_back(static_cast<std::uint8_t>(function)); }

    void add(Range range) {
        appendWord(pdu, range.address);
        appendWord(pdu, range.count);
    }

    void addCounted(ByteView data) {
        appendByteCount(pdu, data.size());
        append(pdu, data);
    }
};

} // namespace

std::optional<Range> rangeOf(ByteView pdu) {
    const FunctionInfo* function = pdu.size() < 5 ? nullptr : findFunction(pdu[0]);
    if (!function || function->request.size() < 2 || !function->request[0].name.ends_with("address"))
        return std::nullopt;
    return Range{wordAt(pdu, 1), function->request[1].name.ends_with("count") ? wordAt(pdu, 3) : std::uint16_t{1}};
}

std::optional<Range> writtenRangeOf(ByteView pdu) {
    if (!rangeOf(pdu) || onlyReads(pdu))
        return std::nullopt;
    if (FunctionCode{pdu[0]} != FunctionCode::ReadWriteRegisters)
        return rangeOf(pdu);
    return pdu.size() < 9 ? std::nullopt : std::optional(Range{wordAt(pdu, 5), wordAt(pdu, 7)});
}

Bytes encodeRequest(const Request& request) {
    Encoder encoder;
    std::visit(encoder, request);
    return std::move(encoder.pdu);
}

} // namespace coilbox
