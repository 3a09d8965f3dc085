#pragma once

#include "files/import/import.h"

namespace coilbox {

// The cells of a map that are not understood: one warning for each text, however many rows have it.
class IgnoredCells {
public:
    void add(Role role, const Phrase& text, std::size_t line);
    void report(Import& import) const;

    // Why a row with such a cell is refused, where it is.
    static Problem refusal(Role role, const std::string& text);

private:
    struct Seen {
        Role role;
        Phrase text;
        std::size_t firstLine;
        std::size_t rows = 0;
    };

    std::vector<Seen> m_seen;
};

} // namespace coilbox
