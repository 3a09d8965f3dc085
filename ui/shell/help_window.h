#pragma once

#include "widgets/message_bar.h"

#include <QListWidget>
#include <QTextBrowser>

namespace coilbox::ui {

// The Markdown of docs/, compiled into the program, with a search over its sections.
class HelpWindow : public QWidget {
    Q_OBJECT
public:
    explicit HelpWindow(QWidget* parent);

    // "file.md" or "file.md#heading", as in a link. False if there is no such place.
    bool showTopic(const QString& topic);
    void showProblem(const Problem& problem);
    QString topic() const { return m_topic; }

private:
    struct Section {
        QString topic;
        QString title;
        QString text;
        int level;
    };

    void index(const QString& file);
    void list(const QString& query);

    std::vector<Section> m_sections;
    QListWidget* m_list = new QListWidget;
    QTextBrowser* m_browser = new QTextBrowser;
    Label* m_occasion = new Label({}, Tone::Error);
    QString m_topic;
};

} // namespace coilbox::ui
