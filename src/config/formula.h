#pragma once

#include "config/formula_text.h"

#include <memory>

namespace coilbox {

inline constexpr std::size_t mostFormulas = 10'000;

// A compiled formula. It has no loops and reaches nothing but its inputs, so anybody's is safe to run.
class Formula {
public:
    // A register's shown value, and the second at which it held that.
    struct Input {
        double value = 0;
        double time = 0;
    };
    struct Moment {
        double t = 0;
        double dt = 0;
        std::uint64_t seed = 0; // the same one gives the same noise
    };

    static Result<Formula> compile(std::string_view text);
    // The functions, each with its opening bracket, and the other words.
    static std::vector<std::string> vocabulary();

    Formula(Formula&&) noexcept;
    Formula& operator=(Formula&&) noexcept;
    ~Formula();

    // Whether its result can change while its inputs stay.
    bool dependsOnTime() const;
    // Whether it compares with the time before, through rate() or dt.
    bool looksBack() const;

    // The inputs are those of registerNamesIn(). Nothing while a rate has seen only one value.
    Result<std::optional<double>> evaluate(std::span<const Input> inputs, const Moment& moment);
    // After a gap, a rate starts again.
    void forget();

private:
    class Machine;
    explicit Formula(std::unique_ptr<Machine> machine);

    std::unique_ptr<Machine> m_machine;
};

// Without the last digits, in which doubles differ from decimal arithmetic: 0.1 + 0.2 becomes 0.3.
double tidied(double result);

} // namespace coilbox
