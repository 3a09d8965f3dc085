#pragma once

#include "protocol/function.h"

// What a message's own bytes say about it, for a listener that took no part in the exchange.

namespace coilbox {

// False if the start of a PDU already rules out a standard message in this direction.
bool isPlausible(ByteView start, Direction direction);

// Whether the PDU is exactly one plausible standard message in this direction.
bool isWholeMessage(ByteView pdu, Direction direction);

// Nothing for an unknown function, and where a request and a response look alike.
std::optional<Direction> directionOf(ByteView pdu);

enum class Fit : std::uint8_t {
    None,
    Loose, // the function agrees, but not the size or the repeated fields
    Exact,
};

// How well a response, or its start, suits a request to the same slave.
Fit fitOf(ByteView request, ByteView responseStart);

// A request to the addresses that this response confirms as written. Data that the response does not repeat is zero.
std::optional<Bytes> writeConfirmedBy(ByteView response);

// The data bytes that answer a read of a table with 16-bit registers.
std::optional<std::size_t> standardDataSize(ByteView request);

// The bytes in each register of a transfer: 2, or 4 or 8 for devices that count values. Nothing if none of them fits.
std::optional<std::size_t> registerWidth(std::size_t dataSize, std::size_t count);

} // namespace coilbox
