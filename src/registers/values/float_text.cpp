// Not with std::from_chars, which libc++ has for floats only from macOS 26 on.
#include "registers/values/float_text.h"

#include <fast_float/fast_float.h>

#include <cmath>

namespace coilbox {

template <typename Float>
std::optional<Float> parseFloating(std::string_view text) {
    Float value = 0;
    const auto [end, error] = fast_float::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size())
        return std::nullopt;
    // Before its version 4, fast_float gives zero or infinity without an error.
    const bool isOutOfRange =
        (value == 0 || std::isinf(value)) && text.find_first_of("123456789") < text.find_first_of("eE");
    return isOutOfRange ? std::nullopt : std::optional(value);
}

template std::optional<float> parseFloating(std::string_view);
template std::optional<double> parseFloating(std::string_view);

} // namespace coilbox
