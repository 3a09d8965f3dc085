#pragma once

#include "protocol/problem.h"

#include <QCoreApplication>
#include <chrono>

namespace coilbox::ui {

inline QString toQt(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

// For the texts of the catalogues below the window: settings and problems.
inline QString translated(const char* text) {
    return QCoreApplication::translate("Catalogue", text);
}

inline QString translated(const Phrase& phrase) {
    return toQt(phrase.text([](const char* pattern) { return translated(pattern).toStdString(); }));
}

// For a cell that has no room for the cause: "connection refused". The key is a problem's, or a quality's name.
inline QString keyWords(std::string_view key) {
    return translated(toQt(key).replace(u'-', u' ').toUtf8().constData());
}

inline QString keyWords(const Problem& problem) {
    return keyWords(problem.info().key);
}

inline QString causeText(const Problem& problem) {
    return translated(problem.phrase());
}

inline QString remedyText(const Problem& problem) {
    return translated(problem.info().remedy);
}

// Tooltips guess whether their text is HTML, so it is always escaped.
inline QString plainTip(const QString& text) {
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace(u'\n', "<br>") + "</qt>";
}

inline QString problemTip(const Problem& problem) {
    return plainTip(causeText(problem) + u'\n' + remedyText(problem));
}

inline QString millisecondsText(std::chrono::microseconds time) {
    return QString::number(static_cast<double>(time.count()) / 1000, 'f', 1);
}

} // namespace coilbox::ui
