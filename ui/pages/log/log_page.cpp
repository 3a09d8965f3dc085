#include "engine/api/log_text.h"
#include "files/text_file.h"
#include "pages/catalogue.h"
#include "pages/log/log_view.h"
#include "protocol/dissect.h"
#include "registers/values/text.h"
#include "style/text.h"
#include "widgets/tables.h"

#include "files/capture/writer.h"
#include "pages/log/capture_bar.h"
#include "widgets/file_dialogs.h"

#include <QAbstractItemModel>
#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QFileInfo>
#include <QHBoxLayout>
#include <QHeaderView>
#include <QIODevice>
#include <QItemSelectionModel>
#include <QKeySequence>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QSplitter>
#include <QStackedWidget>

namespace coilbox::ui {
namespace {

class LogPage final : public Page {
    Q_DECLARE_TR_FUNCTIONS(LogPage)
public:
    explicit LogPage(Workspace& workspace) : Page(workspace), m_capture(workspace.capture) {
        m_content->addWidget(new CaptureBar(m_capture));
        addFilters();
        m_fields->setObjectName("fields");
        m_fields->setAccessibleName(tr("Fields of the message"));
        m_fields->hide();
        auto* splitter = new QSplitter(Qt::Vertical);
        splitter->addWidget(m_views);
        splitter->addWidget(m_fields);
        splitter->setSizes({520, 480});
        m_traceOn = makeButton(tr("Turn Tracing On"), "trace", [this] { engine().setTracing(true); });
        m_stack->addWidget(splitter);
        m_stack->addWidget(makeEmptyState(m_emptyText, {m_traceOn}));
        m_content->addWidget(m_stack, 1);

        m_pause = addButton(tr("Pause"), "pause", [] {});
        m_pause->setCheckable(true);
        connect(m_pause, &QPushButton::toggled, &workspace.log, &LogModel::setPaused);
        m_partner = addButton(tr("Go to Partner"), "send", [this] {
            if (const auto row = log().partnerRow(view()->currentIndex().row()))
                view()->selectRow(*row);
        });
        m_partner->setToolTip(tr("From a request to its response, and back"));
        m_copy = addButton(tr("Copy"), "copy", [this] { copySelection(view()); });
        addButton(tr("Save…"), "save", [this] { save(); });
        m_clear = addButton(tr("Clear"), "delete", [this] { log().clear(); });
        addButton(tr("Open Capture…"), "open", [this] { Q_EMIT m_workspace.captureRequested({}); });
        addButton(tr("Paste Hex"), "copy", [this] {
            paste();
        })->setToolTip(tr("Decode the bytes on the clipboard (Ctrl+V)"));
        addShortcut(this, {}, QKeySequence::Paste, [this] { paste(); });
        setFocusPolicy(Qt::StrongFocus);

        for (LogModel* model : {&workspace.log, &m_capture.log}) {
            auto* made = new LogView(*model);
            m_views->addWidget(made);
            connect(made, &LogView::helpRequested, &workspace, &Workspace::problemHelpRequested);
            connect(made->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &LogPage::showEntry);
            connect(model, &QAbstractItemModel::modelReset, this, &LogPage::showEntry);
            connect(model, &LogModel::countsChanged, this, &LogPage::refresh);
        }
        connect(&engine(), &EngineProxy::switchesChanged, this, &LogPage::refresh);
        connect(&m_capture, &Capture::switched, this, &LogPage::showSource);
        connect(&m_capture, &Capture::finished, this, &LogPage::showSource);
        showSource();
    }

    void refresh() override {
        const bool live = !m_capture.isOpen();
        const bool untraced = live && !engine().isTracing();
        m_stack->setCurrentIndex(log().entryCount() == 0 ? 1 : 0);
        setFocusProxy(log().entryCount() == 0 ? nullptr : view());
        m_traceOn->setVisible(untraced);
        m_probes->setVisible(log().hasProbes());
        m_pause->setEnabled(live);
        m_clear->setEnabled(live);
        m_emptyText->setText(!live      ? tr("No Modbus messages were found.")
                             : untraced ? tr("Tracing is off, so messages are not logged.")
                                        : tr("Nothing is logged yet. Press Run, and each message appears here; or "
                                             "open a capture, or paste bytes in hex."));
        QString count = tr("%1 of %2").arg(log().rowCount()).arg(log().entryCount());
        if (log().missedCount() > 0)
            count += ", " + tr("%1 not kept while paused").arg(log().missedCount());
        if (!live && log().droppedCount() > 0)
            count += ", " + tr("the first %1 not kept").arg(log().droppedCount());
        m_count->setText(untraced ? count + ", " + tr("tracing is off") : count);
    }

private:
    LogModel& log() const { return m_capture.isOpen() ? m_capture.log : m_workspace.log; }
    LogView* view() const { return static_cast<LogView*>(m_views->widget(m_capture.isOpen() ? 1 : 0)); }

    void showSource() {
        m_views->setCurrentWidget(view());
        if (m_capture.isOpen() && !view()->currentIndex().isValid()) {
            view()->scrollToTop();
            view()->resizeColumnToContents(LogModel::Peer);
        }
        showEntry();
        refresh();
    }

    void paste() {
        auto reader =
            TrafficReader::fromText(QApplication::clipboard()->text().toStdString(), {config().general.rules});
        if (reader)
            m_capture.open(std::move(*reader), tr("pasted bytes"));
        else
            messages().explain(reader.error());
    }

    void addFilters() {
        m_slave->setObjectName("slave");
        m_slave->setAccessibleName(tr("Slave ID to show"));
        m_slave->setRange(-1, 255);
        m_slave->setValue(-1);
        m_slave->setPrefix(tr("Slave") + u' ');
        m_slave->setSpecialValueText(tr("All slaves"));
        m_function->setObjectName("function");
        m_function->setAccessibleName(tr("Function to show"));
        m_function->addItem(tr("All functions"));
        m_function->setMaxVisibleItems(22);
        for (const bool standard : {true, false}) {
            for (std::uint8_t code = 1; code < exceptionBit; ++code) {
                if ((findFunction(code) != nullptr) == standard)
                    m_function->addItem(translated(numberedFunctionName(code)), code);
            }
        }
        m_direction->setObjectName("direction");
        m_direction->setAccessibleName(tr("Direction to show"));
        m_direction->addItems({tr("Both directions"), tr("Requests"), tr("Responses")});
        m_problems->setObjectName("problems-only");
        m_probes->setObjectName("probes");
        m_probes->setToolTip(tr("The requests of scans, surveys and Identify, which are folded into one line each"));

        auto* row = new QHBoxLayout;
        row->addWidget(m_text, 1);
        for (QWidget* part :
             std::initializer_list<QWidget*>{m_slave, m_function, m_direction, m_problems, m_probes, m_count})
            row->addWidget(part);
        m_content->addLayout(row);
        connect(m_text, &QLineEdit::textChanged, this, &LogPage::applyFilter);
        connect(m_slave, &QSpinBox::valueChanged, this, &LogPage::applyFilter);
        connect(m_function, &QComboBox::currentIndexChanged, this, &LogPage::applyFilter);
        connect(m_direction, &QComboBox::currentIndexChanged, this, &LogPage::applyFilter);
        connect(m_problems, &QCheckBox::toggled, this, &LogPage::applyFilter);
        connect(m_probes, &QCheckBox::toggled, this, &LogPage::applyFilter);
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
                         .text = lowered(m_text->text().trimmed().toStdString()),
                         .showsProbes = m_probes->isChecked()};
        if (m_slave->value() >= 0)
            filter.slaveId = static_cast<SlaveId>(m_slave->value());
        if (m_function->currentIndex() > 0)
            filter.function = static_cast<std::uint8_t>(m_function->currentData().toInt());
        if (m_direction->currentIndex() > 0)
            filter.direction = static_cast<Direction>(m_direction->currentIndex() - 1);
        m_workspace.log.setFilter(filter);
        m_capture.log.setFilter(std::move(filter));
    }

    void showEntry() {
        const std::optional<LogEntry> entry = view()->currentEntry();
        const std::optional<Problem> problem = entry                ? problemOf(*entry)
                                               : m_capture.isOpen() ? m_capture.flaw()
                                                                    : std::nullopt;
        if (problem)
            messages().explain(*problem, Tone::Warning);
        else
            messages().clear();
        m_copy->setEnabled(entry.has_value());
        m_partner->setEnabled(entry && log().partnerRow(view()->currentIndex().row()));
        m_fields->setVisible(entry.has_value());
        if (!entry)
            return;

        const bool hasBytes = entry->isMessage() || entry->kind == LogKind::Raw || entry->kind == LogKind::Discarded;
        const Bytes wire = hasBytes ? entry->wire() : Bytes();
        std::vector<DissectedField> fields;
        if (entry->isMessage())
            fields = dissectFrame(entry->source->packet, entry->frame, entry->direction());
        if (entry->isMessage() && entry->source->overheard)
            fields.insert(fields.begin(),
                          {tr("packet type").toStdString(),
                           toQt(packetNames[static_cast<std::size_t>(entry->source->packet)]).toUpper().toStdString(),
                           0, 0});
        if (const std::string values = valuesText(*entry, 2000); !values.empty())
            fields.push_back({tr("values").toStdString(), values, 0, 0});
        fields.push_back({tr("whole entry").toStdString(), hasBytes ? Phrase(toHex(wire)) : entryPhrase(*entry), 0, 0});
        m_fields->setRowCount(static_cast<int>(fields.size()));
        int row = 0;
        for (const DissectedField& field : fields) {
            const ByteView rest = ByteView(wire).subspan(std::min(field.offset, wire.size()));
            const ByteView bytes = rest.first(std::min(field.size, rest.size()));
            const QString hex =
                toQt(toHex(bytes.first(std::min<std::size_t>(bytes.size(), 12)))) + (bytes.size() > 12 ? " …" : "");
            m_fields->setRow(row, {{bytes.empty() ? QString() : QString::number(field.offset), Tone::Muted, true},
                                   {hex},
                                   {translated(field.name)},
                                   {translated(field.text)}});
            m_fields->item(row++, 1)->setFont(fixedFont());
        }
    }

    void save() {
        const QString path = askSavePath(this, tr("Save Log"), "coilbox",
                                         {tr("Text (*.log *.txt)"), tr("Capture for Wireshark (*.pcap)")});
        if (path.isEmpty())
            return;
        const Result<int> saved =
            QFileInfo(path).suffix().contains(u"cap", Qt::CaseInsensitive) ? saveCapture(path) : saveText(path);
        report(saved.map([](int) {}), tr("Entries saved: %1").arg(saved.value_or(0)));
    }

    Result<int> saveText(const QString& path) const {
        const auto writeEntries = [this](QIODevice& file) {
            bool good = true;
            for (int row = 0; good && row < log().rowCount(); ++row)
                good = file.write(traceLines(log().entry(row)).c_str()) >= 0;
            return good;
        };
        return writeFileInParts(path, writeEntries).map([this] { return log().rowCount(); });
    }

    Result<int> saveCapture(const QString& path) const {
        Result<CaptureWriter> writer = CaptureWriter::create(path);
        COILBOX_TRY(writer);
        int saved = 0;
        for (int row = 0; row < log().rowCount(); ++row)
            saved += writer->add(log().entry(row)) ? 1 : 0;
        return writer->flush().map([saved] { return saved; });
    }

    Capture& m_capture;
    QStackedWidget* m_views = new QStackedWidget; // of the live log and of the capture
    TextTable* m_fields = new TextTable({tr("Offset"), tr("Bytes"), tr("Field"), tr("Value")});
    QStackedWidget* m_stack = new QStackedWidget;
    QLineEdit* m_text = makeFilterField(tr("Filter by text (Ctrl+F)"));
    QSpinBox* m_slave = new QSpinBox;
    ComboBox* m_function = new ComboBox;
    ComboBox* m_direction = new ComboBox;
    QCheckBox* m_problems = new QCheckBox(tr("Problems only"));
    QCheckBox* m_probes = new QCheckBox(tr("Show probes"));
    Label* m_count = new Label({}, Tone::Muted);
    Label* m_emptyText = new Label;
    QPushButton* m_traceOn;
    QPushButton* m_pause;
    QPushButton* m_clear;
    QPushButton* m_partner;
    QPushButton* m_copy;
};

} // namespace

Page* makeLogPage(Workspace& workspace) {
    return new LogPage(workspace);
}

} // namespace coilbox::ui
