#pragma once

#include "config/setting.h"
#include "files/import/map_sheet.h"
#include "files/import/register_parts.h"

#include <map>

namespace coilbox {

// The named texts of one entry in another tool's file. It remembers which were asked for, so that the rest can be
// named.
class Fields {
public:
    struct Field {
        std::string key;
        std::string text;
        mutable bool isUsed = false;
    };

    explicit Fields(std::size_t atLine = 0) : line(atLine) {}
    // A row under its header, whose letter case does not count.
    Fields(const CsvRow& header, const CsvRow& row);

    void add(std::string key, std::string text) { all.push_back({std::move(key), std::move(text)}); }
    // Empty if it is not there.
    const std::string& operator[](std::string_view key) const;
    std::string textOr(std::string_view key, std::string_view otherwise) const;
    Result<std::uint64_t> whole(std::string_view key, std::uint64_t highest,
                                std::optional<std::uint64_t> otherwise = {}) const;
    Result<Decimal> number(std::string_view key, double otherwise) const;
    // What one of these words means.
    template <typename Meaning>
    Result<Meaning> choice(std::string_view key, std::string_view otherwise,
                           const std::map<std::string_view, Meaning>& meanings) const;

    std::size_t line;
    std::vector<Field> all;
};

// Collects what a format reads, with a table of it for the preview.
class StatedSheet {
public:
    explicit StatedSheet(Phrase format);

    // The index of this device, which is added if it is new.
    std::size_t device(const MapDevice& device);
    void add(const Fields& fields, Result<std::vector<Register>> registers, std::size_t device = 0);
    void add(const Fields& fields, Result<Register> reg, std::size_t device = 0);
    void remark(const Problem& remark);
    void assume(const Phrase& what) { remark(Problem(ProblemId::ImportAssumed, what)); }
    // For a scale that is a program. A number with a unit would pass for the measurement, so the unit goes too.
    void showRaw(Register& reg, const Phrase& code, std::size_t line);
    void leaveOrderOpen(const Phrase& why);
    // Fails if there is no row.
    Result<MapSheet> take();

private:
    Phrase m_format;
    MapSheet m_sheet;
    StatedMap m_stated;
    std::vector<bool> m_isColumnUsed;
    std::size_t m_registers = 0;
    std::optional<Problem> m_failure;
};

struct MapFormat {
    const char* name;
    bool (*recognises)(std::string_view start); // by the first part of the text
    Result<> (*read)(std::string_view text, StatedSheet& sheet);
};

#define FORMAT(format) extern const MapFormat format;
#include "files/maps/formats.def"
#undef FORMAT

// Fails with the words that could stand there.
Result<std::size_t> indexOfWord(std::string_view key, std::string_view word, std::span<const std::string_view> words);

template <typename Meaning>
Result<Meaning> Fields::choice(std::string_view key, std::string_view otherwise,
                               const std::map<std::string_view, Meaning>& meanings) const {
    std::vector<std::string_view> words;
    for (const auto& each : meanings)
        words.push_back(each.first);
    return indexOfWord(key, textOr(key, otherwise), words).map([&](std::size_t index) {
        return meanings.at(words[index]);
    });
}

} // namespace coilbox
