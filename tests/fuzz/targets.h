#pragma once

#include "protocol/bytes.h"

#include <map>
#include <stdexcept>

// Each target feeds bytes to one parser and throws if a promise about its result is broken.

namespace coilbox::fuzz {

using Targets = std::map<std::string, void (*)(ByteView)>;

Targets wireTargets();
Targets fileTargets();
Targets controlTargets();

inline Targets allTargets() {
    Targets all = wireTargets();
    all.merge(fileTargets());
    all.merge(controlTargets());
    return all;
}

inline void require(bool holds, const std::string& promise) {
    if (!holds)
        throw std::logic_error(promise);
}

// Takes the first byte off, for a target's choices.
inline unsigned takeByte(ByteView& input) {
    const unsigned byte = input.empty() ? 0 : input.front();
    input = input.subspan(input.empty() ? 0 : 1);
    return byte;
}

// As many bytes as the first one says.
inline ByteView takePiece(ByteView& input) {
    const std::size_t wanted = takeByte(input);
    const ByteView piece = input.first(std::min(wanted, input.size()));
    input = input.subspan(piece.size());
    return piece;
}

} // namespace coilbox::fuzz
