#pragma once

#include "models/log/log_model.h"

#include <QKeyEvent>
#include <QTableView>

namespace coilbox::ui {

// The log's rows. It follows new ones for as long as it is scrolled to the end.
class LogView : public QTableView {
    Q_OBJECT
public:
    explicit LogView(LogModel& log);
    std::optional<LogEntry> currentEntry() const {
        return currentIndex().isValid() ? std::optional(m_log.entry(currentIndex().row())) : std::nullopt;
    }

Q_SIGNALS:
    void helpRequested(const coilbox::Problem& problem);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void explainCurrent();

    LogModel& m_log;
    bool m_follows = true;
};

// Also for an exception that only passed by, which no problem was attached to.
std::optional<Problem> problemOf(const LogEntry& entry);

} // namespace coilbox::ui
