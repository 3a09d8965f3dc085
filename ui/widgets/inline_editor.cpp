#include "widgets/inline_editor.h"

#include <QCoreApplication>
#include <QFocusEvent>
#include <QKeyEvent>
#include <QLineEdit>
#include <QToolTip>

namespace coilbox::ui {
namespace {

class InlineEditor final : public QLineEdit {
public:
    InlineEditor(QWidget* over, std::function<void(const QString&)> entered)
        : QLineEdit(over), m_entered(std::move(entered)) {}

private:
    void keyPressEvent(QKeyEvent* event) override {
        const bool enters = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
        if (!enters && event->key() != Qt::Key_Escape) {
            QLineEdit::keyPressEvent(event);
            // Passed on to the parent, a character that we do not take would open another editor.
            return event->setAccepted(event->isAccepted() || typesCharacter(*event));
        }
        if (event->isAutoRepeat())
            return; // of the key that opened it
        // What it opened with may be rounded, and the device may have a newer value by now.
        if (enters && !isModified())
            return QToolTip::showText(
                mapToGlobal(rect().bottomLeft()),
                QCoreApplication::translate("InlineEditor", "Type the value that you want to write"), this);
        parentWidget()->setFocus();
        hide();
        deleteLater();
        if (enters)
            m_entered(text());
    }

    void focusOutEvent(QFocusEvent* event) override {
        QLineEdit::focusOutEvent(event);
        if (event->reason() == Qt::PopupFocusReason)
            return;
        hide();
        deleteLater();
    }

    std::function<void(const QString&)> m_entered;
};

} // namespace

QWidget* openInlineEditor(QWidget* over, const QRect& place, const QString& text,
                          const std::function<void(const QString&)>& entered) {
    auto* editor = new InlineEditor(over, entered);
    editor->setObjectName("inline-editor");
    editor->setToolTip(QCoreApplication::translate("InlineEditor", "Enter writes the value; Esc leaves it as it is"));
    editor->setPlaceholderText(QCoreApplication::translate("InlineEditor", "Value to write"));
    editor->setText(text);
    editor->setGeometry(place);
    editor->selectAll();
    editor->show();
    editor->setFocus();
    return editor;
}

bool typesCharacter(const QKeyEvent& key) {
    return !key.text().isEmpty() && key.text().front().category() != QChar::Other_Control;
}

} // namespace coilbox::ui
