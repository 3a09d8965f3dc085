#pragma once

#include "protocol/problem.h"
#include "widgets/controls.h"

#include <QFrame>
#include <QHBoxLayout>
#include <QPaintEvent>
#include <QPushButton>

namespace coilbox::ui {

// A status bar: one message, with its remedy, its help and what can be done about it. Hidden while empty.
class MessageBar : public QFrame {
    Q_OBJECT
public:
    MessageBar();

    void inform(const QString& text, Tone tone = Tone::Good);
    void explain(const Problem& problem, Tone tone = Tone::Error, const QString& advice = {});
    // Shows the problem, or else the text. True on success.
    bool report(const Result<>& result, const QString& success);
    // A button for the present message. Pressing it clears the message.
    void offer(const QString& text, const std::function<void()>& action);
    void setClearable(bool clearable) { m_clear->setVisible(clearable); }
    void clear();

    const std::optional<Problem>& problem() const { return m_problem; }
    bool showsError() const { return m_problem && m_tone == Tone::Error; }
    QString text() const { return m_cause->text(); }

Q_SIGNALS:
    void changed();
    void helpRequested(const coilbox::Problem& problem);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void display(const QString& cause, const QString& remedy, Tone tone);

    IconLabel* m_icon = new IconLabel;
    Label* m_cause = new Label;
    Label* m_remedy = new Label;
    QHBoxLayout* m_offers = new QHBoxLayout;
    QPushButton* m_help;
    QPushButton* m_clear;
    std::optional<Problem> m_problem;
    Tone m_tone = Tone::Plain;
};

} // namespace coilbox::ui
