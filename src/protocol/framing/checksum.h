#pragma once

#include "protocol/bytes.h"

namespace coilbox {

// The RTU check. It travels low byte first, which makes the CRC of an intact frame zero.
std::uint16_t crc16(ByteView bytes);

// The ASCII check. The LRC of an intact frame's bytes, its own LRC included, is zero.
std::uint8_t lrc(ByteView bytes);

} // namespace coilbox
