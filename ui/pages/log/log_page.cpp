#include "engine/log_text.h"
#include "files/text_file.h"
#include "pages/catalogue.h"
#include "pages/log/log_view.h"
#include "protocol/dissect.h"
#include "registers/text.h"
#include "widgets/tables.h"
#include "widgets/text.h"

#include <QAbstractItemModel>
#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QHBoxLayout>
#include <QHeaderView>
#include <QIODevice>
#include <QItemSelectionModel>
#include <QKeySequence>
#include <QLineEdit>
#include <QPushButton>
#include <QSaveFile>
#include <QSpinBox>
#include <QSplitter>
#include <QStackedWidget>

namespace coilbox::ui {
namespace {

class LogPage final : public Page {
    Q_DECLARE_TR_FUNCTIONS(LogPage)
public:
    explicit LogPage(Workspace& workspace) : Page(workspace), m_log(workspace.log) {
        addFilters();
        m_fields->setObjectName("fields");
        m_fields->hide();
        auto* splitter = new QSplitter(Qt::Vertical);
        splitter->addWidget(m_view);
        splitter->addWidget(m_fields);
        splitter->setSizes({520, 480});
        m_traceOn = makeButton(tr("Turn Tracing On"), "trace", [this] { engine().setTracing(true); });
        m_stack->addWidget(splitter);
        m_stack->addWidget(makeEmptyState(m_emptyText, {m_traceOn}));
        m_content->addWidget(m_stack, 1);
        setFocusProxy(m_view);

        QPushButton* pause = addButton(tr("Pause"), "pause", [] {});
        pause->setCheckable(true);
        connect(pause, &QPushButton::toggled, &m_log, &LogModel::setPaused);
        m_partner = addButton(tr("Go to Partner"), "send", [this] {
            if (const auto row = m_log.partnerRow(m_view->currentIndex().row()))
                m_view->selectRow(*row);
        });
        m_partner->setToolTip(tr("From a request to its response, and back"));
        m_copy = addButton(tr("Copy"), "copy", [this] { copySelection(m_view); });
        addButton(tr("Save…"), "save", [this] { save(); });
        addButton(tr("Clear"), "delete", [this] { m_log.clear(); });

        connect(m_view, &LogView::helpRequested, &workspace, &Workspace::problemHelpRequested);
        connect(m_view->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &LogPage::showEntry);
        connect(&m_log, &QAbstractItemModel::modelReset, this, &LogPage::showEntry);
        connect(&m_log, &LogModel::countsChanged, this, &LogPage::refresh);
        connect(&engine(), &Engine::switchesChanged, this, &LogPage::refresh);
        showEntry();
    }

    void refresh() override {
        m_stack->setCurrentIndex(m_log.entryCount() == 0 ? 1 : 0);
        m_traceOn->setVisible(!engine().isTracing());
        m_emptyText->setText(engine().isTracing()
                                 ? tr("Nothing is logged yet. Press Run, and each message appears here.")
                                 : tr("Tracing is off, so messages are not logged."));
        QString count = tr("%1 of %2").arg(m_log.rowCount()).arg(m_log.entryCount());
        if (m_log.missedCount() > 0)
            count += tr(", %1 not kept while paused").arg(m_log.missedCount());
        m_count->setText(engine().isTracing() ? count : count + tr(", tracing is off"));
    }

private:
    void addFilters() {
        m_slave->setObjectName("slave");
        m_slave->setRange(-1, 255);
        m_slave->setValue(-1);
        m_slave->setPrefix(tr("Slave "));
        m_slave->setSpecialValueText(tr("All slaves"));
        m_function->setObjectName("function");
        m_function->addItem(tr("All functions"));
        m_function->setMaxVisibleItems(22);
        for (const bool standard : {true, false}) {
            for (std::uint8_t code = 1; code < exceptionBit; ++code) {
                if ((findFunction(code) != nullptr) == standard)
                    m_function->addItem(toQt((standard ? std::to_string(code) + " " : "") + functionName(code)), code);
            }
        }
        m_direction->setObjectName("direction");
        m_direction->addItems({tr("Both directions"), tr("Requests"), tr("Responses")});
        m_problems->setObjectName("problems-only");

        auto* row = new QHBoxLayout;
        row->addWidget(m_text, 1);
        for (QWidget* part : std::initializer_list<QWidget*>{m_slave, m_function, m_direction, m_problems, m_count})
            row->addWidget(part);
        m_content->addLayout(row);
        connect(m_text, &QLineEdit::textChanged, this, &LogPage::applyFilter);
        connect(m_slave, &QSpinBox::valueChanged, this, &LogPage::applyFilter);
        connect(m_function, &QComboBox::currentIndexChanged, this, &LogPage::applyFilter);
        connect(m_direction, &QComboBox::currentIndexChanged, this, &LogPage::applyFilter);
        connect(m_problems, &QCheckBox::toggled, this, &LogPage::applyFilter);
        connect(&document(), &Document::replaced, this, [this] {
            m_text->clear();
            m_slave->setValue(-1);
            m_function->setCurrentIndex(0);
            m_direction->setCurrentIndex(0);
            m_problems->setChecked(false);
        });
        addShortcut(this, {}, QKeySequence::Find, [this] { m_text->setFocus(); });
    }

    void applyFilter() {
        LogFilter filter{.problemsOnly = m_problems->isChecked(),
                         .text = lowered(m_text->text().trimmed().toStdString())};
        if (m_slave->value() >= 0)
            filter.slaveId = static_cast<SlaveId>(m_slave->value());
        if (m_function->currentIndex() > 0)
            filter.function = static_cast<std::uint8_t>(m_function->currentData().toInt());
        if (m_direction->currentIndex() > 0)
            filter.direction = static_cast<Direction>(m_direction->currentIndex() - 1);
        m_log.setFilter(std::move(filter));
    }

    void showEntry() {
        const LogEntry* entry = m_view->currentEntry();
        const std::optional<Problem> problem = entry ? problemOf(*entry) : std::nullopt;
        if (problem)
            messages().explain(*problem, Tone::Warning);
        else
            messages().clear();
        m_copy->setEnabled(entry != nullptr);
        m_partner->setEnabled(entry && m_log.partnerRow(m_view->currentIndex().row()));
        m_fields->setVisible(entry != nullptr);
        if (!entry)
            return;

        const bool hasBytes = entry->isMessage() || entry->kind == LogKind::Raw || entry->kind == LogKind::Discarded;
        const Bytes wire = hasBytes ? entry->wire() : Bytes();
        std::vector<DissectedField> fields;
        if (entry->isMessage())
            fields = dissectFrame(entry->source->packet, entry->frame, entry->direction());
        if (const std::string values = valuesText(*entry, 2000); !values.empty())
            fields.push_back({tr("values").toStdString(), values, 0, 0});
        fields.push_back({tr("whole entry").toStdString(), hasBytes ? toHex(wire) : entryText(*entry), 0, 0});
        m_fields->setRowCount(static_cast<int>(fields.size()));
        int row = 0;
        for (const DissectedField& field : fields) {
            const ByteView rest = ByteView(wire).subspan(std::min(field.offset, wire.size()));
            const ByteView bytes = rest.first(std::min(field.size, rest.size()));
            const QString hex =
                toQt(toHex(bytes.first(std::min<std::size_t>(bytes.size(), 12)))) + (bytes.size() > 12 ? " …" : "");
            m_fields->setRow(row, {{bytes.empty() ? QString() : QString::number(field.offset), Tone::Muted, true},
                                   {hex},
                                   {toQt(field.name)},
                                   {toQt(field.text)}});
            m_fields->item(row++, 1)->setFont(fixedFont());
        }
    }

    void save() {
        const QString path =
            QFileDialog::getSaveFileName(this, tr("Save Log"), "coilbox.log", tr("Logs (*.log *.txt);;All files (*)"));
        if (path.isEmpty())
            return;
        QSaveFile file(path);
        bool good = file.open(QIODevice::WriteOnly);
        for (int row = 0; good && row < m_log.rowCount(); ++row)
            good = file.write(traceLines(m_log.entry(row)).c_str()) >= 0;
        const Result<> result =
            good && file.commit() ? Result<>() : fail(ProblemId::CannotWrite, file.errorString().toStdString());
        report(inFile(path, result), tr("Entries saved: %1").arg(m_log.rowCount()));
    }

    LogModel& m_log;
    LogView* m_view = new LogView(m_log);
    TextTable* m_fields = new TextTable({tr("Offset"), tr("Bytes"), tr("Field"), tr("Value")});
    QStackedWidget* m_stack = new QStackedWidget;
    QLineEdit* m_text = makeFilterField(tr("Filter by text (Ctrl+F)"));
    QSpinBox* m_slave = new QSpinBox;
    ComboBox* m_function = new ComboBox;
    ComboBox* m_direction = new ComboBox;
    QCheckBox* m_problems = new QCheckBox(tr("Problems only"));
    Label* m_count = new Label({}, Tone::Muted);
    Label* m_emptyText = new Label;
    QPushButton* m_traceOn;
    QPushButton* m_partner;
    QPushButton* m_copy;
};

} // namespace

Page* makeLogPage(Workspace& workspace) {
    return new LogPage(workspace);
}

} // namespace coilbox::ui
