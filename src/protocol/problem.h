#pragma once

#include "protocol/phrase.h"
#include "protocol/problem_id.h"

#include <tl/expected.hpp>

#include <concepts>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace coilbox {

// Decides a command's exit code and, for the three Bad kinds, the exception that a slave answers with.
enum class ProblemKind { Input, Link, Silence, Exception, Malformed, BadFunction, BadAddress, BadValue, Verdict };

struct ProblemInfo {
    ProblemId id;
    std::string_view key; // stable: names the help entry and appears in JSON
    ProblemKind kind;
    const char* text; // %1 to %9 stand for the values
    const char* remedy;
};

std::span<const ProblemInfo> problemCatalogue();

struct Problem {
    template <typename... Values>
    explicit Problem(ProblemId problemId, const Values&... offending)
        : id(problemId), values{readable(Phrase::of(offending))...} {}

    const ProblemInfo& info() const;
    bool is(ProblemKind kind) const { return info().kind == kind; }

    // The cause, led by the place if there is one.
    Phrase phrase() const;
    std::string text() const { return phrase().text(); }

    // The same problem, located: "plant.xml, line 12".
    Problem at(const Phrase& outerPlace) const;

    bool operator==(const Problem&) const = default;

    ProblemId id;
    std::vector<Phrase> values;
    Phrase place;

private:
    static Phrase readable(Phrase value);
};

template <typename T = void>
using Result = tl::expected<T, Problem>;

template <typename... Values>
tl::unexpected<Problem> fail(ProblemId id, const Values&... values) {
    return tl::unexpected(Problem(id, values...));
}

inline tl::unexpected<Problem> fail(Problem problem) {
    return tl::unexpected(std::move(problem));
}

} // namespace coilbox

// Returns the problem of a failed Result from the enclosing function.
#define COILBOX_TRY(expression)                                                                                        \
    do {                                                                                                               \
        if (const auto& tried = (expression); !tried)                                                                  \
            return ::coilbox::fail(tried.error());                                                                     \
    } while (false)
