#include "registers/given_value.h"

#include "registers/presentation.h"
#include "registers/values/text.h"

#include <cmath>

namespace coilbox {
namespace {

// The same quantity under another scale factor, if the register can hold it exactly.
Result<Value> rescaled(const Register& reg, const RegisterContent& content, int exponent) {
    const std::optional<Decimal> raw = Decimal::parse(rawText(content.value));
    const bool isScaled =
        reg.scaleRegister && reg.format.kind() != ValueKind::Flag && reg.format.kind() != ValueKind::Text;
    if (!isScaled || !raw || content.exponent.value_or(exponent) == exponent)
        return content.value;
    return valueForNumber(reg, applyScale(reg, raw->timesPowerOfTen(*content.exponent)), exponent);
}

} // namespace

Result<GivenValue> settled(const Register& reg, GivenValue given) {
    if (const auto* typed = std::get_if<TypedText>(&given)) {
        const std::optional<Decimal> number =
            reg.format.kind() == ValueKind::Text ? std::nullopt : Decimal::parse(typed->text);
        if (namesContent(reg, typed->text))
            return parseShown(reg, typed->text).map([](const Value& value) {
                return GivenValue(RegisterContent{value});
            });
        // A Decimal has no minus zero.
        if (number && !(number->isZero() && trimmed(typed->text).starts_with('-')))
            given = *number;
    }
    if (!reg.scaleRegister || std::holds_alternative<TypedText>(given))
        COILBOX_TRY(contentFor(reg, given));
    return given;
}

Result<Value> contentFor(const Register& reg, const GivenValue& given, int exponent) {
    if (const auto* typed = std::get_if<TypedText>(&given))
        return parseShown(reg, typed->text, exponent);
    if (const auto* number = std::get_if<Decimal>(&given))
        return valueForNumber(reg, *number, exponent);
    return rescaled(reg, std::get<RegisterContent>(given), exponent);
}

std::string givenText(const Register& reg, const GivenValue& given, int exponent) {
    if (const auto* content = std::get_if<RegisterContent>(&given))
        return shownText(reg, content->value, content->exponent.value_or(exponent));
    if (const Result<Value> value = contentFor(reg, given, exponent))
        return shownText(reg, *value, exponent);
    const auto* number = std::get_if<Decimal>(&given);
    return number ? number->toString() : std::get<TypedText>(given).text;
}

std::optional<Problem> limitPassedBy(const Register& reg, const GivenValue& given, int exponent) {
    if (!reg.limits->minimum && !reg.limits->maximum)
        return std::nullopt;
    bool isOutside = false;
    if (const auto* number = std::get_if<Decimal>(&given)) {
        isOutside = *number < reg.limits->minimum.value_or(*number) || *number > reg.limits->maximum.value_or(*number);
    } else {
        if (const auto* content = std::get_if<RegisterContent>(&given); content && content->exponent)
            exponent = int{*content->exponent};
        const Result<Value> value = contentFor(reg, given, exponent);
        isOutside = value && (limitState(reg, *value, exponent) != LimitState::Within ||
                              std::isnan(numberOf(*value).value_or(0)));
    }
    if (!isOutside)
        return std::nullopt;
    const Phrase limits = !reg.limits->maximum ? say("at least %1", reg.limits->minimum->toString())
                          : !reg.limits->minimum
                              ? say("at most %1", reg.limits->maximum->toString())
                              : say("%1 to %2", reg.limits->minimum->toString(), reg.limits->maximum->toString());
    return Problem(ProblemId::OutsideLimits, givenText(reg, given, exponent), reg.label(), limits);
}

} // namespace coilbox
