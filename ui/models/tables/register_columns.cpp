#include "models/tables/register_columns.h"

#include "registers/presentation.h"
#include "style/text.h"

namespace coilbox::ui {
namespace {

using enum RegisterColumn::Align;
using Content = RegisterColumn::Content;

constexpr RegisterColumn columns[] = {
    {"device", QT_TRANSLATE_NOOP("Registers", "Device"), Content::Device, Left, true},
    {"table", QT_TRANSLATE_NOOP("Registers", "Table"), Content::Setting, Left, true},
    {"file", QT_TRANSLATE_NOOP("Registers", "File"), Content::Setting, Right, true},
    {"address", QT_TRANSLATE_NOOP("Registers", "Message address"), Content::Setting, Right, true},
    {"model-address", QT_TRANSLATE_NOOP("Registers", "Model address"), Content::Setting, Right, true},
    {"name", QT_TRANSLATE_NOOP("Registers", "Name"), Content::Setting, Left, true},
    {"group", QT_TRANSLATE_NOOP("Registers", "Group")},
    {"live", QT_TRANSLATE_NOOP("Registers", "Value"), Content::Value, Right, true},
    {"unit", QT_TRANSLATE_NOOP("Registers", "Unit"), Content::Setting, Left, true},
    {"status", QT_TRANSLATE_NOOP("Registers", "Status"), Content::Status, Left, true},
    {"history", QT_TRANSLATE_NOOP("Registers", "History"), Content::History, Left, true},
    {"last-read", QT_TRANSLATE_NOOP("Registers", "Last read"), Content::LastRead, Left, true},
    {"last-written", QT_TRANSLATE_NOOP("Registers", "Last written"), Content::LastWritten, Left, true},
    {"updated", QT_TRANSLATE_NOOP("Registers", "Updated"), Content::Updated},
    {"type", QT_TRANSLATE_NOOP("Registers", "Type"), Content::Setting, Left, true},
    {"order", QT_TRANSLATE_NOOP("Registers", "Byte order")},
    {"encoding", QT_TRANSLATE_NOOP("Registers", "Encoding")},
    {"words", QT_TRANSLATE_NOOP("Registers", "Word addresses")},
    {"radix", QT_TRANSLATE_NOOP("Registers", "Radix")},
    {"offset", QT_TRANSLATE_NOOP("Registers", "Offset"), Content::Setting, Right},
    {"scale", QT_TRANSLATE_NOOP("Registers", "Scale"), Content::Setting, Right, true},
    {"scale-register", QT_TRANSLATE_NOOP("Registers", "Scale register"), Content::Setting, Right},
    {"decimals", QT_TRANSLATE_NOOP("Registers", "Decimals"), Content::Setting, Right},
    {"min", QT_TRANSLATE_NOOP("Registers", "Minimum"), Content::Setting, Right},
    {"max", QT_TRANSLATE_NOOP("Registers", "Maximum"), Content::Setting, Right},
    {"names", QT_TRANSLATE_NOOP("Registers", "Value names")},
    {"bit-names", QT_TRANSLATE_NOOP("Registers", "Bit names")},
    {"sentinel", QT_TRANSLATE_NOOP("Registers", "No-value marker"), Content::Setting, Right},
    {"value", QT_TRANSLATE_NOOP("Registers", "Saved value"), Content::Setting, Right},
    {"interval", QT_TRANSLATE_NOOP("Registers", "Interval"), Content::Setting, Right},
    {"write-only", QT_TRANSLATE_NOOP("Registers", "Write only")},
    {"staged", QT_TRANSLATE_NOOP("Registers", "Staged")},
    {"write-function", QT_TRANSLATE_NOOP("Registers", "Write function")},
    {"motion", QT_TRANSLATE_NOOP("Registers", "Motion"), Content::Setting, Left, true},
    {"formula", QT_TRANSLATE_NOOP("Registers", "Formula"), Content::Setting, Left, true},
    {"period", QT_TRANSLATE_NOOP("Registers", "Period ms"), Content::Setting, Right},
    {"writable", QT_TRANSLATE_NOOP("Registers", "Writable"), Content::Setting, Left, true},
    {"read-only", QT_TRANSLATE_NOOP("Registers", "Read only"), Content::Setting, Left, true},
    {"write-on-poll", QT_TRANSLATE_NOOP("Registers", "Write on poll"), Content::Setting, Left, true},
    {"description", QT_TRANSLATE_NOOP("Registers", "Description")},
};

struct Words {
    Q_DECLARE_TR_FUNCTIONS(Registers)
};

ValueLook lookOfReading(const Register& reg, const Reading& reading, Mode mode) {
    const QString text = reading.value ? toQt(roundedText(reg, *reading.value, reading.exponent)) : QString();
    // Not in brackets: a spreadsheet would take that for a negative number.
    const QString old =
        reading.value && !(reg.sentinel && sameValue(*reg.sentinel, *reading.value)) ? text + " ?" : "—";
    switch (reading.quality) {
    case Quality::NeverRead:
        return {"—",
                reg.writeOnly           ? Words::tr("write only")
                : mode == Mode::Monitor ? Words::tr("not seen")
                                        : Words::tr("not read"),
                Tone::Muted};
    case Quality::Stale:
        return {old, Words::tr("stale"), Tone::Muted, {}, true};
    case Quality::Failed:
        return {old, keyWords(*reading.problem), Tone::Error, {}, true};
    case Quality::NoValue:
        return {Words::tr("n/a"), Words::tr("no value"), Tone::Muted};
    case Quality::Written:
        return {text, Words::tr("written, not read"), Tone::Accent,
                limitState(reg, *reading.value, reading.exponent) == LimitState::Within ? std::nullopt
                                                                                        : std::optional(Tone::Error)};
    case Quality::NotFinite:
        return {text, Words::tr("not finite"), Tone::Warning, {}, true};
    case Quality::Good:
        break;
    }
    if (const LimitState limit = limitState(reg, *reading.value, reading.exponent); limit != LimitState::Within)
        return {text, limit == LimitState::Above ? Words::tr("above maximum") : Words::tr("below minimum"), Tone::Plain,
                Tone::Error};
    if (reading.problem)
        return {text, Words::tr("warning: %1").arg(keyWords(*reading.problem)), Tone::Warning};
    return {text, reg.isComputed()      ? Words::tr("computed")
                  : mode == Mode::Slave ? Words::tr("simulated")
                                        : Words::tr("good")};
}

} // namespace

std::span<const RegisterColumn> registerColumns() {
    return columns;
}

int registerColumn(std::string_view key) {
    return static_cast<int>(std::ranges::find(columns, key, &RegisterColumn::key) - std::begin(columns));
}

ValueLook lookOf(const Register& reg, const LiveValue& live, Mode mode, const NewValue* held) {
    ValueLook look = lookOfReading(reg, live.reading, mode);
    const auto textOf = [&](const GivenValue& value) { return toQt(givenText(reg, value, live.reading.exponent)); };
    if (!live.typed) {
        look.status = held ? Words::tr("%1 is staged; %2").arg(textOf(held->value), look.status) : look.status;
        return look;
    }
    const QString state = !held ? Words::tr("not written")
                          : held->value == *live.typed
                              ? Words::tr("staged")
                              : Words::tr("not written; %1 is staged").arg(textOf(held->value));
    return {"✎ " + textOf(*live.typed),
            live.reading.isCurrent() ? Words::tr("%1; is %2").arg(state, look.value) : state, Tone::Plain,
            Tone::Warning};
}

} // namespace coilbox::ui
