#pragma once

#include "protocol/problem.h"

#include <QString>

#include <array>
#include <string>
#include <string_view>

namespace coilbox::ui {

struct Language {
    const char* code;
    const char* ownName;
};

inline constexpr std::array<Language, 3> languages{{{"en", "English"}, {"de", "Deutsch"}, {"zh_CN", "简体中文"}}};

// Of the widgets that are made from now on. An empty code follows the system.
void applyLanguage(const QString& code);

// "2.5" for "2,5", where the language has a decimal comma. Any other text stays.
std::string withDecimalPoint(std::string_view typed);
// Whether "1.000" could be meant as a thousand in the user's language.
bool mayGroupThousands(std::string_view typed);
Problem pointInDoubt(std::string_view typed, const Phrase& field);

// A text that is right as it stands keeps its meaning: "1,5" can be a list, or a register's text.
template <typename Setting, typename Owner>
Result<> takeTyped(const Setting& setting, Owner& owner, std::string_view typed) {
    if (mayGroupThousands(typed) && setting.get(owner) != typed) {
        // Only a number's field refuses the same digits with a comma. A name may well be "1.000".
        std::string withComma(typed);
        withComma[withComma.find('.')] = ',';
        if (Owner trial = owner; !setting.set(trial, withComma) && setting.set(trial, typed))
            return fail(pointInDoubt(typed, Phrase::term(setting.label)));
    }
    Result<> result = setting.set(owner, typed);
    if (const std::string pointed = result ? std::string() : withDecimalPoint(typed); !result && pointed != typed)
        result = setting.set(owner, pointed);
    return result;
}

} // namespace coilbox::ui
