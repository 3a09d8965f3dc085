#include "support/frames.h"

#include <cctype>
#include <numeric>

namespace coilbox::test {

Bytes hex(std::string_view text) {
    std::string digits;
    std::ranges::copy_if(text, std::back_inserter(digits), [](unsigned char each) { return std::isxdigit(each) != 0; });
    Bytes bytes;
    for (std::size_t i = 0; i < digits.size(); i += 2)
        bytes.push_back(static_cast<std::uint8_t>(std::stoi(digits.substr(i, 2), nullptr, 16)));
    return bytes;
}

Bytes operator+(Bytes left, const Bytes& right) {
    append(left, right);
    return left;
}

// Bit by bit, as the serial line standard describes it.
Bytes rtu(const Bytes& body) {
    unsigned crc = 0xFFFF;
    for (const std::uint8_t byte : body) {
        crc ^= byte;
        for (int shift = 0; shift < 8; ++shift)
            crc = crc / 2 ^ (crc % 2 == 1 ? 0xA001U : 0U);
    }
    return body + Bytes{static_cast<std::uint8_t>(crc % 256), static_cast<std::uint8_t>(crc / 256)};
}

Bytes ascii(const Bytes& body) {
    constexpr std::string_view digits = "0123456789ABCDEF";
    std::string text = ":";
    for (const std::uint8_t byte :
         body + Bytes{static_cast<std::uint8_t>(-std::accumulate(body.begin(), body.end(), 0))})
        text += {digits[byte / 16], digits[byte % 16]};
    return toBytes(asBytes(text + "\r\n"));
}

Bytes mbap(unsigned transactionId, const Bytes& body) {
    Bytes header;
    for (const std::size_t word : {std::size_t{transactionId}, std::size_t{0}, body.size()})
        appendWord(header, word);
    return header + body;
}

Bytes packed(PacketType packet, const Bytes& body, unsigned transactionId) {
    return packet == PacketType::Rtu     ? rtu(body)
           : packet == PacketType::Ascii ? ascii(body)
                                         : mbap(transactionId, body);
}

} // namespace coilbox::test
