#include "files/import/ignored_cells.h"

#include "files/import/register_parts.h"
#include "files/text_file.h"

namespace coilbox {
namespace {

constexpr std::ptrdiff_t mostTextsOfARole = 10;
constexpr std::size_t longestQuotedCell = 60;

struct Consequence {
    Role role;
    const char* meant;
    const char* expected;
    const char* result;
};

constexpr const char* shownRaw = translatable("the register value is shown as it is, without a unit");
constexpr Consequence consequences[] = {
    {Role::Type, translatable("the type"), translatable("one such as uint16, S32, FLOAT or string[8]"),
     translatable("an unsigned integer is assumed")},
    {Role::Scale, translatable("the scale"),
     translatable("a number such as 10, 0.1 or 1/10, without a mark for thousands"), shownRaw},
    {Role::Decimals, translatable("the decimal places"), translatable("0 to 20"), shownRaw},
    {Role::Offset, translatable("the offset"), translatable("a number"), shownRaw},
    {Role::Description, translatable("a scale"), "", translatable("the register value is not scaled")},
    {Role::Sign, translatable("the sign"), translatable("signed or unsigned"), translatable("the type alone decides")},
    {Role::Access, translatable("the access"), translatable("R, W or RW"), translatable("Read only is not set")},
    {Role::ReadOnly, "Read Only", translatable("true or false"), translatable("Read only is set")},
};

Consequence consequenceOf(Role role) {
    const auto* found = std::ranges::find(consequences, role, &Consequence::role);
    return found != std::end(consequences) ? *found
                                           : Consequence{role, columnRoles()[static_cast<std::size_t>(role)].label, "",
                                                         translatable("the cell is left out")};
}

} // namespace

void IgnoredCells::add(Role role, const Phrase& text, std::size_t line) {
    const auto find = [&](const Phrase& quoted) {
        return std::ranges::find_if(m_seen, [&](const Seen& each) { return each.role == role && each.text == quoted; });
    };
    Phrase quoted = oneLinePhrase(text, longestQuotedCell);
    if (find(quoted) == m_seen.end() && std::ranges::count(m_seen, role, &Seen::role) >= mostTextsOfARole)
        quoted = "…";
    if (find(quoted) == m_seen.end())
        m_seen.push_back({role, quoted, line});
    ++find(quoted)->rows;
}

void IgnoredCells::report(Import& import) const {
    for (const Seen& seen : m_seen) {
        const Consequence consequence = consequenceOf(seen.role);
        import.ambiguities.push_back({Ambiguity::Topic::Other, Ambiguity::Weight::Warning,
                                      Problem(ProblemId::CellIgnored, seen.text, Phrase::term(consequence.meant),
                                              Phrase::term(consequence.result), seen.rows)
                                          .at(lineName(seen.firstLine))});
    }
}

Problem IgnoredCells::refusal(Role role, const std::string& text) {
    const Consequence consequence = consequenceOf(role);
    return Problem(ProblemId::BadValue, text, Phrase::term(consequence.meant), Phrase::term(consequence.expected));
}

} // namespace coilbox
