#pragma once

// The steps of an import. An entry is a row with its cells recognised, before the file's conventions are known.
#include "config/tag_address.h"
#include "files/import/ignored_cells.h"
#include "files/import/spellings.h"

#include <memory>

namespace coilbox {

// What the titles above a row say about it.
struct Section {
    std::string_view title;
    std::optional<Table> table;
    bool holdsFloats = false;
};

struct MapEntry {
    std::size_t row;
    Section section;
    AddressCell address;
    std::shared_ptr<const Tag> tag; // in place of address, table and type
    std::size_t device = 0;
    std::optional<Table> table;
    bool hasUnknownTable = false;
    std::optional<TypeCell> type;
    std::optional<bool> isSigned; // by a column other than the type's
    std::optional<ByteOrder> order;
    std::optional<Access> access;
    bool readOnly = false;
    std::optional<ScaleCell> scale;
    bool scaleMultiplies = false;
    bool hasUnknownScale = false; // which may name a scale register
    bool hasUnknownDecimals = false;
    std::optional<unsigned> shownDecimals;
    std::string name;
    std::string unit;
    std::string linesBelow;            // from the rows that continue it
    std::size_t count = 0;             // registers, if the row says
    std::vector<std::string> runNames; // of the values that the row stands for, if it has several

    bool isBit() const {
        return type && !address.bit && (type->kind == TypeCell::Kind::Flag || type->format.type == ValueType::Int1);
    }
};

// A title or a note, above the registers, between or below them.
struct Remark {
    std::size_t row;
    std::string_view text;
    std::string words;
};

struct MapSource {
    const MapSheet& table;
    const Device& device;
    const ImportChoices& choices;
    Import& result;
    IgnoredCells& ignored;

    const std::string& cell(std::size_t row, Role role) const {
        return table.rows[row].cell(result.layout.at(row).column(role));
    }
    // Of the first table that has such a column.
    std::string headerWords(Role role) const;
    std::vector<Remark> remarks() const;

    void skip(std::size_t row, const Problem& why) const;
    // For a cell that is not understood. Fails where no preview would show what has become of the row.
    Result<> ignore(std::size_t row, Role role) const;
    void assume(Ambiguity::Topic topic, const Phrase& what) const {
        result.ambiguities.push_back({topic, Ambiguity::Weight::Assumption, Problem(ProblemId::ImportAssumed, what)});
    }
    void ask(Ambiguity::Topic topic, const Problem& question) const {
        result.ambiguities.push_back({topic, Ambiguity::Weight::Question, question});
    }
};

void noteColumns(const MapSource& source);
void noteUnusedColumns(const MapSource& source);

// Leaves out titles, repeated headers and appendix tables, and lists the rows that cannot be read.
std::vector<MapEntry> readEntries(const MapSource& source);
// Makes one entry of the rows for a value's high and low word.
void joinWords(const MapSource& source, std::vector<MapEntry>& entries);

// These set the result's convention, and note what they had to assume or cannot decide.
void settleAddresses(const MapSource& source, std::span<const MapEntry> entries);
void settleTable(const MapSource& source, std::span<const MapEntry> entries);
void settleScale(const MapSource& source, std::span<MapEntry> entries);
// Gives a size and a sign to the types that leave them open.
void settleTypes(const MapSource& source, std::span<MapEntry> entries);
void settleOrder(const MapSource& source, std::span<MapEntry> entries);

void buildRegisters(const MapSource& source, std::span<const MapEntry> entries);

// The table and message address of a five- or six-digit reference.
std::optional<Location> modiconLocation(const MapEntry& entry, bool sixDigits);
bool usesSixDigits(std::span<const MapEntry> entries);

} // namespace coilbox
