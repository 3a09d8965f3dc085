#pragma once

#include "pages/catalogue.h"

#include <QListWidget>
#include <QListWidgetItem>
#include <QSplitter>
#include <QStackedWidget>
#include <QVBoxLayout>

namespace coilbox::ui {

// The side panel and the page that it selects. A page is built when it is first needed.
class PagePanel : public QWidget {
    Q_OBJECT
public:
    explicit PagePanel(Workspace& workspace);

    void showPage(PageId id);
    // The next or the previous page that the mode uses.
    void step(int by);
    Page& page(PageId id);
    PageId currentId() const { return m_current; }
    QStringList unappliedTitles() const;
    // Above and below the page, for what the window has to show there.
    void addBanner(QWidget* banner) { m_column->insertWidget(0, banner); }
    void addPane(QWidget* pane) { m_splitter->addWidget(pane); }

Q_SIGNALS:
    void pageChanged();

private:
    void refresh();

    Workspace& m_workspace;
    QListWidget* m_list = new QListWidget;
    Label* m_title = new Label;
    QStackedWidget* m_stack = new QStackedWidget;
    QSplitter* m_splitter = new QSplitter(Qt::Vertical);
    QVBoxLayout* m_column = new QVBoxLayout;
    std::map<PageId, QListWidgetItem*> m_items;
    std::map<std::string_view, QListWidgetItem*> m_headings;
    std::map<PageId, Page*> m_pages;
    PageId m_current = PageId::Start;
};

} // namespace coilbox::ui
