#include "config/formula.h"

#include "config/formula_arithmetic.h"
#include "registers/motion_course.h"
#include "registers/presentation.h"
#include "registers/values/float_text.h"
#include "registers/values/text.h"

#include <muParser.h>

#include <cfenv>
#include <charconv>
#include <cmath>
#include <deque>
#include <numbers>
#include <utility>

namespace coilbox {
namespace {

constexpr std::array<std::string_view, 31> formulaFunctions{
    "abs",  "acos",  "asin", "atan", "atan2", "avg",  "bit", "ceil", "clamp", "cos", "cosh",
    "exp",  "floor", "ln",   "log",  "log10", "log2", "max", "min",  "noise", "pow", "rate",
    "rint", "round", "sign", "sin",  "sinh",  "sqrt", "sum", "tan",  "tanh"};
constexpr std::array<std::string_view, 5> formulaWords{"t", "dt", "pi", "_pi", "_e"};

struct OwnOperator {
    std::string_view sign;
    const char* name; // muParser's own operators cannot be replaced
    double (*function)(double, double);
    mu::EOprtPrecedence precedence = mu::prCMP;
};

constexpr std::array<OwnOperator, 10> ownOperators{{
    {"+", "#add", arithmetic::sumOf, mu::prADD_SUB},
    {"-", "#sub", arithmetic::differenceOf, mu::prADD_SUB},
    {"/", "#div", arithmetic::quotientOf, mu::prMUL_DIV},
    {"%", "#rem", arithmetic::remainderOf, mu::prMUL_DIV},
    {"<", "#lt", arithmetic::compared<std::less<>>},
    {"<=", "#le", arithmetic::compared<std::less_equal<>>},
    {">", "#gt", arithmetic::compared<std::greater<>>},
    {">=", "#ge", arithmetic::compared<std::greater_equal<>>},
    {"==", "#eq", arithmetic::compared<std::equal_to<>>},
    {"!=", "#ne", arithmetic::compared<std::not_equal_to<>>},
}};

// muParser works out both sides of && and ||, but only one branch of ?:. So a && b || c becomes
// (((a)==0?0:(b)==0?0:1)?1:((c)==0?0:1)?1:0), and a guard before a division works.
std::string withShortCircuits(std::span<const std::string> words) {
    struct Operand {
        std::size_t start;
        bool hasLogic = false;
    };
    std::string text;
    std::vector<Operand> open{{0}};
    const auto finish = [&] {
        if (open.back().hasLogic)
            text.insert(open.back().start, "(((").append(")==0?0:1)?1:0)");
        open.pop_back();
    };
    for (const std::string& word : words) {
        const bool separates = word == ", " || word == "? " || word == ": ";
        if (separates || word == ") ")
            finish();
        const bool isLogic = word == "&& " || word == "|| ";
        text += !isLogic ? word : word == "&& " ? ")==0?0:(" : ")==0?0:1)?1:((";
        if (separates || word == "( ")
            open.push_back({text.size()});
        open.back().hasLogic = open.back().hasLogic || isLogic;
    }
    finish();
    return text;
}

int depthChangeOf(const FormulaToken& token) {
    return token.text == "(" ? 1 : token.text == ")" ? -1 : 0;
}

} // namespace

class Formula::Machine {
public:
    Result<> compile(std::string_view text) {
        const Result<std::vector<FormulaToken>> tokens = tokensOf(text);
        COILBOX_TRY(tokens);
        const std::vector<std::string> names = registerNamesIn(text);
        m_values.resize(names.size());
        defineLanguage();
        std::string translated;
        std::vector<std::string> words;
        std::vector<std::size_t> ends; // of each token's translation
        for (std::size_t i = 0; i < tokens->size(); ++i) {
            const bool followsOperand =
                i > 0 && ((*tokens)[i - 1].kind != FormulaToken::Kind::Sign || (*tokens)[i - 1].text == ")");
            const Result<std::string> word = translate(std::span(*tokens).subspan(i), names, text, followsOperand);
            COILBOX_TRY(word);
            // muParser wants a function's bracket right after its name.
            const bool isFunction =
                i + 1 < tokens->size() && (*tokens)[i + 1].text == "(" && (*tokens)[i].kind == FormulaToken::Kind::Word;
            ends.push_back((translated += words.emplace_back(*word + (isFunction ? "" : " "))).size());
        }
        COILBOX_TRY(checkBrackets(*tokens, text));
        try {
            m_parser.SetExpr(translated);
            m_parser.GetUsedVar(); // parses without calculating
            m_parser.SetExpr(withShortCircuits(words));
        } catch (const mu::ParserError& error) {
            return fail(mistakeFor(error, *tokens, ends, text));
        }
        return {};
    }

    Result<std::optional<double>> evaluate(std::span<const Input> inputs, const Moment& moment) {
        std::ranges::transform(inputs, m_values.begin(), &Input::value);
        m_inputs = inputs;
        m_moment = moment;
        m_draws = 0;
        m_lacksRate = false;
        for (Rate& rate : m_rates) {
            if (!std::exchange(rate.isReached, false))
                rate.last = rate.perSecond = std::nullopt; // its branch was skipped
        }
        // A comparison or min() would turn NaN and infinity into a plausible number.
        constexpr int troubles = FE_DIVBYZERO | FE_INVALID | FE_OVERFLOW;
        if (std::fetestexcept(troubles) != 0)
            std::feclearexcept(troubles);
        ProblemId why = ProblemId::FormulaUndefined;
        try {
            const double result = m_parser.Eval();
            if (std::fetestexcept(troubles) == 0 && std::isfinite(result) && !m_lacksRate)
                return result;
        } catch (const arithmetic::NoResult& none) {
            why = none.why;
        } catch (const mu::ParserError& error) {
            return fail(ProblemId::FormulaSyntax, 1, error.GetToken());
        }
        return m_lacksRate ? Result<std::optional<double>>(std::nullopt) : fail(why);
    }

    void forget() {
        for (Rate& rate : m_rates)
            rate.last = rate.perSecond = std::nullopt;
    }

    bool dependsOnTime = false;
    bool looksBack = false;

private:
    // One use of rate(). Its time is that of the registers in its brackets, which may be another device's.
    struct Rate {
        Machine* machine;
        std::size_t place; // among the rates; those in its brackets follow it
        std::size_t innerRates = 0;
        bool isReached = false;
        std::vector<std::size_t> inputs = {};
        std::optional<double> last = {};
        double lastTime = 0;
        std::optional<double> perSecond = {};
    };

    static double rateOf(void* use, double value) {
        Rate& rate = *static_cast<Rate*>(use);
        Machine& machine = *rate.machine;
        rate.isReached = true;
        for (std::size_t i = 1; i <= rate.innerRates; ++i) {
            if (const Rate& inner = machine.m_rates[rate.place + i]; inner.isReached && !inner.perSecond) {
                rate.last = rate.perSecond = std::nullopt;
                return 0;
            }
        }
        double time = rate.inputs.empty() ? machine.m_moment.t : machine.m_inputs[rate.inputs.front()].time;
        for (const std::size_t input : rate.inputs)
            time = std::max(time, machine.m_inputs[input].time);
        if (rate.last && time > rate.lastTime)
            rate.perSecond = (value - *rate.last) / (time - rate.lastTime);
        rate.last = value;
        rate.lastTime = time;
        machine.m_lacksRate = machine.m_lacksRate || !rate.perSecond;
        return rate.perSecond.value_or(0);
    }

    static double noiseOf(void* self) {
        Machine& machine = *static_cast<Machine*>(self);
        return 2 * seededShare(machine.m_moment.seed, machine.m_draws++) - 1;
    }

    void defineLanguage() {
        // It would work out 1/0 beforehand, unnoticed.
        m_parser.EnableOptimizer(false);
        for (const OwnOperator& own : ownOperators)
            m_parser.DefineOprt(own.name, own.function, own.precedence);
        m_parser.DefineInfixOprt(
            "!", +[](double x) { return x == 0 ? 1.0 : 0.0; });
        m_parser.DefineFun("bit", arithmetic::bitOfNumber);
        m_parser.DefineFun(
            "ceil", +[](double x) { return std::ceil(arithmetic::snappedToWhole(x)); });
        m_parser.DefineFun(
            "floor", +[](double x) { return std::floor(arithmetic::snappedToWhole(x)); });
        m_parser.DefineFun("round", arithmetic::roundedHalfUp);
        m_parser.DefineFun(
            "pow", +[](double x, double y) { return std::pow(x, y); });
        m_parser.DefineFun(
            "clamp", +[](double x, double low, double high) { return std::min(std::max(x, low), high); });
        m_parser.DefineFunUserData("noise", noiseOf, this, false);
        m_parser.DefineConst("pi", std::numbers::pi);
        m_parser.DefineVar("t", &m_moment.t);
        m_parser.DefineVar("dt", &m_moment.dt);
        for (std::size_t i = 0; i < m_values.size(); ++i)
            m_parser.DefineVar("v" + std::to_string(i), &m_values[i]);
    }

    static std::size_t inputOf(const FormulaToken& token, std::span<const std::string> names) {
        return std::ranges::find(names, token.registerName()) - names.begin();
    }

    // Of the first of the tokens.
    Result<std::string> translate(std::span<const FormulaToken> rest, std::span<const std::string> names,
                                  std::string_view text, bool followsOperand) {
        const FormulaToken& token = rest.front();
        switch (token.kind) {
        case FormulaToken::Kind::Register:
            return "v" + std::to_string(inputOf(token, names));
        case FormulaToken::Kind::Sign:
            for (const OwnOperator& own : ownOperators) {
                if (token.text == own.sign && followsOperand)
                    return own.name;
            }
            return std::string(token.text);
        case FormulaToken::Kind::Number:
            if (const auto whole = parseUnsigned(token.text))
                return std::to_string(*whole);
            if (const auto real = parseReal(token.text))
                return rawText(*real);
            return fail(mistakeAt(ProblemId::FormulaSyntax, text, token.start, token.text));
        case FormulaToken::Kind::Word:
            break;
        }
        const bool isFunction = std::ranges::count(formulaFunctions, token.text) > 0;
        if (!isFunction && std::ranges::count(formulaWords, token.text) == 0)
            return fail(mistakeAt(ProblemId::FormulaUnknownWord, text, token.start, token.text));
        if (isFunction && (rest.size() < 2 || rest[1].text != "("))
            return fail(mistakeAt(ProblemId::FormulaArguments, text, token.start, token.text));
        looksBack = looksBack || token.text == "rate" || token.text == "dt";
        dependsOnTime = dependsOnTime || looksBack || token.text == "t" || token.text == "noise";
        return token.text == "rate" ? defineRate(rest.subspan(1), names) : std::string(token.text);
    }

    std::string defineRate(std::span<const FormulaToken> fromBracket, std::span<const std::string> names) {
        Rate& rate = m_rates.emplace_back(Rate{this, m_rates.size()});
        int depth = 0;
        for (const FormulaToken& token : fromBracket) {
            if (token.kind == FormulaToken::Kind::Register)
                rate.inputs.push_back(inputOf(token, names));
            rate.innerRates += token.text == "rate" ? 1 : 0;
            depth += depthChangeOf(token);
            if (depth == 0)
                break;
        }
        std::string name = "rate" + std::to_string(m_rates.size());
        m_parser.DefineFunUserData(name, rateOf, &rate, false);
        return name;
    }

    // muParser does not say which bracket is open, and takes 1,5 for two results.
    static Result<> checkBrackets(std::span<const FormulaToken> tokens, std::string_view text) {
        std::vector<const FormulaToken*> open;
        for (const FormulaToken& token : tokens) {
            const bool isInCall =
                !open.empty() && open.back() != tokens.data() && (open.back() - 1)->kind == FormulaToken::Kind::Word;
            if ((token.text == ")" && open.empty()) || (token.text == "," && !isInCall))
                return fail(mistakeAt(ProblemId::FormulaSyntax, text, token.start, token.text));
            if (token.text == "(")
                open.push_back(&token);
            else if (token.text == ")")
                open.pop_back();
        }
        return open.empty() ? Result<>() : fail(mistakeAt(ProblemId::FormulaUnclosed, text, open.back()->start, "("));
    }

    static Problem mistakeFor(const mu::ParserError& error, std::span<const FormulaToken> tokens,
                              std::span<const std::size_t> ends, std::string_view text) {
        const mu::EErrorCodes code = error.GetCode();
        const auto position = static_cast<std::size_t>(std::max(error.GetPos(), 0));
        auto index = static_cast<std::size_t>(std::ranges::upper_bound(ends, position) - ends.begin());
        if (code == mu::ecTOO_MANY_PARAMS || code == mu::ecTOO_FEW_PARAMS) {
            // It points at the closing bracket.
            index = std::min(index, tokens.size() - 1);
            for (int depth = 0; index > 0; --index) {
                depth -= depthChangeOf(tokens[index]);
                if (depth <= 0 && tokens[index].text == "(")
                    return mistakeAt(ProblemId::FormulaArguments, text, tokens[index - 1].start,
                                     tokens[index - 1].text);
            }
        }
        if (index >= tokens.size() || code == mu::ecUNEXPECTED_EOF || code == mu::ecMISSING_ELSE_CLAUSE)
            return mistakeAt(ProblemId::FormulaIncomplete, text, text.size(), "");
        return mistakeAt(ProblemId::FormulaSyntax, text, tokens[index].start, tokens[index].text);
    }

    mu::Parser m_parser;
    std::vector<double> m_values;
    std::deque<Rate> m_rates;
    std::span<const Input> m_inputs;
    Moment m_moment;
    std::uint64_t m_draws = 0;
    bool m_lacksRate = false;
};

Formula::Formula(std::unique_ptr<Machine> machine) : m_machine(std::move(machine)) {}
Formula::Formula(Formula&&) noexcept = default;
Formula& Formula::operator=(Formula&&) noexcept = default;
Formula::~Formula() = default;

Result<Formula> Formula::compile(std::string_view text) {
    auto machine = std::make_unique<Machine>();
    COILBOX_TRY(machine->compile(text));
    return Formula(std::move(machine));
}

std::vector<std::string> Formula::vocabulary() {
    std::vector<std::string> words{"dt", "pi", "t"};
    for (const std::string_view function : formulaFunctions)
        words.push_back(std::string(function) + "(");
    return words;
}

bool Formula::dependsOnTime() const {
    return m_machine->dependsOnTime;
}

bool Formula::looksBack() const {
    return m_machine->looksBack;
}

Result<std::optional<double>> Formula::evaluate(std::span<const Input> inputs, const Moment& moment) {
    return m_machine->evaluate(inputs, moment);
}

void Formula::forget() {
    m_machine->forget();
}

double tidied(double result) {
    if (result == std::floor(result))
        return result + 0.0; // which has no minus before a zero
    std::array<char, 32> digits{};
    const char* end =
        std::to_chars(digits.data(), digits.data() + digits.size(), result, std::chars_format::scientific, 14).ptr;
    return parseFloating<double>({digits.data(), end}).value_or(result);
}

} // namespace coilbox
