#pragma once

#include "config/quick_view.h"
#include "models/tables/grid_model.h"
#include "pages/workspace.h"
#include "widgets/controls.h"

#include <QPointer>
#include <QTableView>

#include <QHideEvent>
#include <QModelIndex>
#include <QPushButton>
#include <QResizeEvent>
#include <QShowEvent>
#include <QTimer>

namespace coilbox::ui {

// One quick view: its settings, its grid and its counters. It reads only while it can be seen.
class QuickViewPane : public QWidget {
    Q_OBJECT
public:
    QuickViewPane(Workspace& workspace, std::size_t index);

    void refresh();
    const QuickView& view() const { return m_view; }
    QTableView* grid() const { return m_grid; }
    std::optional<Register> current() const { return m_model.registerAt(m_grid->currentIndex()); }
    std::vector<Register> selected() const;
    // Changes the view so that it shows this register as it is described.
    void adopt(const Register& reading);

    std::function<void(const Result<>&, const QString& success)> report;

Q_SIGNALS:
    void selectionChanged();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void showEvent(QShowEvent*) override;
    void hideEvent(QHideEvent*) override;
    void resizeEvent(QResizeEvent*) override { fitColumns(); }

private:
    QWidget* makeField(std::string_view name);
    void change(const std::function<Result<>(QuickView&)>& how);
    void fitColumns();
    void tick();
    void followLink();
    void fetchWords();
    void showState();
    void edit(const QModelIndex& index);
    void openEditor(const QModelIndex& index);
    void write(const Register& reg, const GivenValue& value);

    Workspace& m_workspace;
    std::size_t m_index;
    QuickView m_view{.length = 0};
    DeviceTarget m_target; // that the words were read from
    GridModel m_model;
    QTableView* m_grid = new QTableView;
    Label* m_state = new Label;
    QPushButton* m_start;
    std::map<std::string_view, QWidget*> m_fields;
    QPointer<QWidget> m_editor;
    QTimer m_timer;
    std::optional<JobId> m_job;
    std::uint64_t m_revision = 0;
    std::uint64_t m_polls = 0;
    std::uint64_t m_valid = 0;
    std::optional<Problem> m_problem;
};

} // namespace coilbox::ui
