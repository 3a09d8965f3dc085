#pragma once

#include "protocol/frame.h"
#include "protocol/function.h"

namespace coilbox {

// A field in words, and where its bytes are.
struct DissectedField {
    Phrase name;
    Phrase text;
    std::size_t offset;
    std::size_t size;
};

// These take any bytes: what does not fit the function's layout is listed as such.
std::vector<DissectedField> dissectPdu(ByteView pdu, Direction direction);
std::vector<DissectedField> dissectFrame(PacketType packet, const Frame& frame, Direction direction);

enum class DataSizes : std::uint8_t { Told, Omitted };
// "Read Holding Registers: address 200, count 1"
Phrase summarize(ByteView pdu, Direction direction, DataSizes sizes = DataSizes::Told);

std::string fieldText(const Field& field, ByteView bytes);

// What the data of function 17 says about the device, without its run indicator.
std::string slaveIdText(ByteView report);

// The bits or 16-bit words that a read response or a write request carries. `bitCount` trims the padding of a bit
// response, which does not say how many bits were asked for.
std::vector<std::uint16_t> carriedValues(ByteView pdu, Direction direction, std::optional<std::uint16_t> bitCount);

} // namespace coilbox
