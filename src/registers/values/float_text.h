#pragma once

#include <optional>
#include <string_view>

namespace coilbox {

// For float and double, in any locale. Also takes "nan" and "inf". Nothing for a number outside the type's range.
template <typename Float>
std::optional<Float> parseFloating(std::string_view text);

} // namespace coilbox
