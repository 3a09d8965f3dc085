#pragma once

#include <QKeyEvent>
#include <QRect>
#include <QString>
#include <QWidget>

#include <functional>

namespace coilbox::ui {

// A field over a value that is to be written. Only Enter takes the text, and only once the user has typed; Esc or
// leaving the field drops it. It is a child of `over`, and closes by itself.
QWidget* openInlineEditor(QWidget* over, const QRect& place, const QString& text,
                          const std::function<void(const QString&)>& entered);

// Such a key on a value must begin its edit. If the first ones were passed over, Enter would write the rest: 0 for
// FF00.
bool typesCharacter(const QKeyEvent& key);

} // namespace coilbox::ui
