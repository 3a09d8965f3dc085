#include "protocol/problem.h"

#include "protocol/bytes.h"
#include <array>

namespace coilbox {

const ProblemInfo& Problem::info() const {
    return problemCatalogue()[static_cast<std::size_t>(id)];
}

Phrase Problem::phrase() const {
    return Phrase::joining(std::array{place, Phrase(info().text, values)}, ": ");
}

Problem Problem::at(const Phrase& outerPlace) const {
    const std::string shown = printable(asBytes(outerPlace.text()));
    Problem located = *this;
    located.place = Phrase::joining(std::array{shown == outerPlace.text() ? outerPlace : shown, place});
    return located;
}

// Values quote files and devices, so they are cut to a readable length and can never hold a control character.
Phrase Problem::readable(Phrase value) {
    constexpr std::size_t longest = 300;
    const std::string_view text = value.text();
    std::string shown = printable(asBytes(text.substr(0, longest))) + (text.size() > longest ? "..." : "");
    return shown == text ? std::move(value) : std::move(shown);
}

} // namespace coilbox
