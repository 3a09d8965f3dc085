#include "pages/registers/table_views.h"

#include "engine/study/study.h"
#include "models/tables/side_by_side_model.h"
#include "style/text.h"

#include <QGridLayout>
#include <QHeaderView>
#include <QSettings>

namespace coilbox::ui {

TableViews::TableViews(Workspace& workspace, RegisterModel& model, RegisterView& view, RegisterKind kind)
    : m_workspace(workspace), m_model(model), m_view(view),
      m_sideBySide(new SideBySideModel(workspace.document, workspace.engine, this)),
      m_filter(makeFilterField(tr("Filter (Ctrl+F)"))) {
    m_filter->setToolTip(tr("By name, table, address, type, unit or group"));
    m_shown->setObjectName("shown-devices");
    m_shown->setAccessibleName(tr("Devices shown"));
    m_shown->addItems({{}, tr("All devices")});
    m_shown->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    if (kind == RegisterKind::Ordinary)
        m_shown->addItem(tr("Side by side"));
    m_groups->setObjectName("groups");
    m_groups->setToolTip(tr("Gather each group under a heading, which folds it when clicked"));
    m_groups->setChecked(QSettings().value("register-groups", true).toBool());
    model.setGrouping(m_groups->isChecked());
    m_sideBySideView->setObjectName("side-by-side");
    m_sideBySideView->setAccessibleName(tr("Devices side by side"));
    m_sideBySideView->setModel(m_sideBySide);
    styleTable(m_sideBySideView);
    m_sideBySideView->horizontalHeader()->setStretchLastSection(false);
    m_sideBySideView->horizontalHeader()->setResizeContentsPrecision(0);
    m_stack->addWidget(&view);
    m_stack->addWidget(m_sideBySideView);
    auto* top = new QHBoxLayout;
    top->addWidget(m_filter, 1);
    for (QWidget* part : std::initializer_list<QWidget*>{m_shown, m_groups, m_count})
        top->addWidget(part);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->addLayout(top);
    column->addWidget(m_stack, 1);

    connect(m_filter, &QLineEdit::textChanged, this, [this](const QString& text) {
        m_sideBySide->setFilter(text);
        m_model.setFilter(text);
    });
    connect(m_shown, &QComboBox::currentIndexChanged, this, [this] {
        m_view.clearSelection(); // what is out of sight must not be written or deleted
        refresh();
        Q_EMIT m_model.headerDataChanged(Qt::Horizontal, 0, 0);
    });
    connect(m_groups, &QCheckBox::toggled, this, [this](bool groups) {
        QSettings().setValue("register-groups", groups);
        m_model.setGrouping(groups);
    });
    addShortcut(&view, tr("Fold All Groups"), Qt::CTRL | Qt::Key_Minus, [this] { m_model.setAllFolded(true); });
    addShortcut(&view, tr("Unfold All Groups"), Qt::CTRL | Qt::Key_Plus, [this] { m_model.setAllFolded(false); });
    connect(m_sideBySideView, &QTableView::activated, this, [this](const QModelIndex& index) {
        const auto [device, reg] = m_sideBySide->at(index);
        const RegisterId id = reg ? reg->id : RegisterId{};
        m_workspace.document.selectDevice(device);
        reveal(id);
    });
    connect(m_sideBySideView->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        std::set<RegisterId> ids;
        for (const int row : selectedRowsOf(m_sideBySideView))
            ids.insert(m_sideBySide->at(m_sideBySide->index(row, 0)).second->id);
        m_workspace.selection.chooseRegisters(ids.empty() ? RegisterId{} : *ids.begin(), ids);
    });
    connect(&workspace.document, &Document::replaced, m_filter, &QLineEdit::clear);
    connect(&workspace.engine, &EngineProxy::devicesChanged, this, [this] { m_quietRounds = 0; });
    connect(&workspace.document, &Document::changed, this, [this] { m_quietRounds = 0; });
    m_asking.start(500);
    connect(&m_asking, &QTimer::timeout, this, &TableViews::followMasters);
    connect(&m_asking, &QTimer::timeout, this, [this] {
        if (m_sideBySideView->isVisible())
            widenColumns(m_sideBySideView);
    });
}

TableViews::Shown TableViews::shown() const {
    return m_workspace.document.config().devices.size() > 1 ? static_cast<Shown>(m_shown->currentIndex())
                                                            : Shown::OneDevice;
}

bool TableViews::showsOneDevice() const {
    return shown() == Shown::OneDevice;
}

void TableViews::refresh() {
    const Document& document = m_workspace.document;
    m_shown->setVisible(document.config().devices.size() > 1);
    m_shown->setItemText(0, fontMetrics().elidedText(toQt(document.device().name), Qt::ElideMiddle,
                                                     30 * fontMetrics().averageCharWidth()));
    m_sideBySide->setActive(shown() == Shown::SideBySide);
    m_model.setShowsAllDevices(shown() == Shown::AllDevices);
    m_stack->setCurrentIndex(shown() == Shown::SideBySide ? 1 : 0);
    widenColumns(m_sideBySideView);
    showWhatFits();
    m_count->setText(m_model.matchingCount() == m_model.totalCount()
                         ? tr("%1 registers").arg(m_model.totalCount())
                         : tr("%1 of %2 registers").arg(m_model.matchingCount()).arg(m_model.totalCount()));
}

void TableViews::showWhatFits() {
    const auto hasGroup = [](const Register& reg) { return !reg.group.empty(); };
    const bool hasRoom = width() > 85 * fontMetrics().averageCharWidth();
    const bool hasGroups =
        shown() == Shown::AllDevices ||
        (showsOneDevice() && std::ranges::any_of(m_workspace.document.device().model.registers, hasGroup));
    m_groups->setVisible(hasRoom && hasGroups);
    m_count->setVisible(hasRoom);
}

void TableViews::reveal(RegisterId id) {
    if (shown() == Shown::SideBySide)
        m_shown->setCurrentIndex(static_cast<int>(Shown::OneDevice));
    m_view.select({id});
    if (m_view.selectedIds().empty()) {
        m_filter->clear();
        m_model.setAllFolded(false);
        m_view.select({id});
    }
    m_view.setFocus();
    // Once a message has taken its room.
    QTimer::singleShot(50, this, [this] { m_view.scrollTo(m_view.currentIndex()); });
}

void TableViews::followMasters() {
    // A little longer than the marks stay lit.
    constexpr int roundsAfterARequest = 6;
    if (isVisible() && m_workspace.document.mode() == Mode::Slave && m_quietRounds++ < roundsAfterARequest)
        m_workspace.engine.ask([](Engine& engine) { return engine.study().statistics.requested().all(); }, this,
                               [this](std::vector<RequestedRange> ranges) { m_model.setRequested(std::move(ranges)); });
}

} // namespace coilbox::ui
