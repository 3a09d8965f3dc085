#include "registers/identification.h"

namespace coilbox {
namespace {

constexpr std::uint8_t individualAccess = 0x80;

IdentificationAccess categoryOf(std::uint8_t id) {
    return id <= 2     ? IdentificationAccess::Basic
           : id < 0x80 ? IdentificationAccess::Regular
                       : IdentificationAccess::Extended;
}

} // namespace

// Function 17's content is the vendor's choice; most start with an id byte and FF for "running".
Identification::Identification() : slaveIdReport{0x01, 0xFF, 'C', 'o', 'i', 'l', 'b', 'o', 'x'} {
    std::uint8_t id = 0;
    for (const char* value : {"Coilbox", "Simulated slave", "1.0"}) {
        objects[id] = {std::string(standardObjectName(id)), value};
        ++id;
    }
}

Result<> Identification::setObject(std::uint8_t id, const IdentityEntry& entry) {
    for (const std::string& text : {entry.name, entry.value}) {
        if (text.size() > longestIdentityValue)
            return fail(ProblemId::OverLimit, say("bytes in an identification object"), longestIdentityValue);
        if (printable(asBytes(text)) != text)
            return fail(ProblemId::BadValue, text, say("an identification object"),
                        say("text without control characters"));
    }
    objects[id] = entry;
    return {};
}

Result<> Identification::setSlaveIdReport(std::string_view hex) {
    const Result<Bytes> bytes = parseHex(hex);
    COILBOX_TRY(bytes);
    if (bytes->size() > longestSlaveIdReport)
        return fail(ProblemId::OverLimit, say("bytes in the slave ID report"), longestSlaveIdReport);
    slaveIdReport = *bytes;
    return {};
}

std::string_view standardObjectName(std::uint8_t id) {
    constexpr std::array<std::string_view, 7> names{"VendorName",  "ProductCode", "MajorMinorRevision", "VendorUrl",
                                                    "ProductName", "ModelName",   "UserApplicationName"};
    return id < names.size() ? names[id] : std::string_view();
}

Result<Bytes> identify(const Identification& identification, const IdentificationRequest& request,
                       std::size_t maxPduSize) {
    const auto& objects = identification.objects;
    const bool specific = request.access == IdentificationAccess::Specific;
    auto next = objects.find(request.objectId);
    if (specific && next == objects.end())
        return fail(ProblemId::NoSuchObject, toHex(Bytes{request.objectId}));
    // The standard restarts a stream from the beginning when its first object is unknown.
    if (!specific && (next == objects.end() || categoryOf(next->first) > request.access))
        next = objects.begin();

    const auto level = objects.empty() ? IdentificationAccess::Basic : categoryOf(objects.rbegin()->first);
    Bytes pdu{static_cast<std::uint8_t>(FunctionCode::ReadDeviceIdentification), identificationMeiType};
    appendByte(pdu, static_cast<std::size_t>(request.access));
    appendByte(pdu, individualAccess | static_cast<std::size_t>(level));
    constexpr std::size_t moreFollows = 4;
    constexpr std::size_t nextObject = 5;
    constexpr std::size_t objectCount = 6;
    pdu.resize(objectCount + 1);
    for (; next != objects.end() && categoryOf(next->first) <= request.access; ++next) {
        const std::string& value = next->second.value;
        const std::size_t size = pdu.size() + 2 + value.size();
        if (size > maxPduSize && pdu[objectCount] == 0)
            return fail(ProblemId::ExceedsPdu, size, maxPduSize);
        if (size > maxPduSize || pdu[objectCount] == 0xFF) {
            pdu[moreFollows] = 0xFF;
            pdu[nextObject] = next->first;
            break;
        }
        pdu.push_back(next->first);
        appendByte(pdu, value.size());
        append(pdu, asBytes(value));
        ++pdu[objectCount];
        if (specific)
            break;
    }
    return pdu;
}

} // namespace coilbox
