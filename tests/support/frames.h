#pragma once

// The helpers that need no Qt.

#include "protocol/frame.h"
#include "protocol/problem.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <chrono>
#include <optional>

namespace coilbox {

inline std::ostream& operator<<(std::ostream& stream, const Phrase& phrase) {
    return stream << phrase.text();
}

} // namespace coilbox

namespace coilbox::test {

using namespace std::chrono_literals;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;
using Texts = std::vector<std::string>;

Bytes hex(std::string_view text);
Bytes operator+(Bytes left, const Bytes& right);

// Frames built without the code under test, from a slave ID and a PDU.
Bytes rtu(const Bytes& body);
Bytes ascii(const Bytes& body);
Bytes mbap(unsigned transactionId, const Bytes& body);
Bytes packed(PacketType packet, const Bytes& body, unsigned transactionId = 1);

// The key of the problem, or "ok".
inline std::string keyOf(const std::optional<Problem>& problem) {
    return problem ? std::string(problem->info().key) : "ok";
}
template <typename T>
std::string keyOf(const Result<T>& result) {
    return result ? "ok" : keyOf(result.error());
}
template <typename T>
std::string causeOf(const Result<T>& result) {
    return result ? "ok" : result.error().text();
}

// For set-up that must work.
template <typename T>
T must(Result<T> result) {
    if (!result)
        throw std::runtime_error(result.error().text());
    if constexpr (!std::is_void_v<T>)
        return std::move(*result);
}

} // namespace coilbox::test
