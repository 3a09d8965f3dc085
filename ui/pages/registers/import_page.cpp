#include "config/text_encodings.h"
#include "files/register_csv.h"
#include "models/tables/register_rows.h"
#include "pages/catalogue.h"
#include "pages/registers/import_draft.h"
#include "pages/registers/import_preview.h"
#include "pages/registers/import_questions.h"
#include "pages/registers/import_trial_pane.h"
#include "style/text.h"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QFileInfo>
#include <QListWidget>
#include <QScrollBar>
#include <QStackedWidget>
#include <QTabBar>

namespace coilbox::ui {
namespace {

class ImportPage final : public Page {
    Q_DECLARE_TR_FUNCTIONS(ImportPage)
public:
    explicit ImportPage(Workspace& workspace) : Page(workspace) {
        layOut();
        m_import = addButton(tr("Import"), "check", [this] { import(); });
        m_try = addButton(tr("Try on Device"), "send", [this] { tryOnDevice(); });
        m_try->setToolTip(tr("Reads a few rows under each answer to what the file leaves open. It writes nothing."));
        addButton(tr("Choose File…"), "open", [this] { Q_EMIT m_workspace.importRequested(); });
        QPushButton* paste = addButton(tr("Paste"), "copy",
                                       [this] { take(readMapFile(QApplication::clipboard()->text().toUtf8()), {}); });
        addBesideButtons(m_takesSlave);
        addShortcut(this, {}, QKeySequence::Paste, [paste] { paste->click(); });
        setFocusPolicy(Qt::StrongFocus);
        connectParts();
    }

    void receive(const PageRequest& request) override {
        if (const auto* map = std::get_if<MapToImport>(&request))
            take(loadMapFile(map->path), map->path);
    }

    void refresh() override {
        if (!m_draft || (isVisible() && m_interpretedFor != document().shared()) ||
            m_deviceName != document().device().name)
            interpret();
    }

    std::optional<Problem> currentProblem() const override {
        const SkippedRow* skipped =
            m_view->currentIndex().isValid() ? m_model->skippedAt(m_view->currentIndex().row()) : nullptr;
        return skipped ? skipped->why : messages().problem();
    }

private:
    void layOut() {
        m_view->setObjectName("preview");
        m_view->setAccessibleName(tr("Preview of the map"));
        m_view->setHorizontalHeader(m_header);
        m_view->setModel(m_model);
        styleTable(m_view);
        m_header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignBottom);
        m_notes->setObjectName("notes");
        m_notes->setAccessibleName(tr("Notes on the map"));
        m_notes->setWordWrap(true);
        m_notes->setIconSize({16, 16});
        m_notes->setMaximumHeight(7 * fontMetrics().height());
        m_summary->setObjectName("summary");
        m_caution->setObjectName("caution");
        m_onlySkipped->setObjectName("only-skipped");
        m_takesSlave->setObjectName("takes-slave");
        m_encoding->setObjectName("encoding");
        m_encoding->setAccessibleName(tr("Encoding"));
        m_encoding->setToolTip(tr("The file's encoding. With the right one, the names can be read."));
        m_sheetButton->setMenu(m_sheetMenu);
        m_sheetMenu->setObjectName("sheet-menu");
        m_tabs->setObjectName("sheets");
        m_tabs->setAccessibleName(tr("Sheets"));
        m_tabs->setExpanding(false);
        m_rowsOrTrial->addWidget(m_view);
        m_rowsOrTrial->addWidget(m_trial);

        auto* heading = new QHBoxLayout;
        heading->addWidget(m_summary->wrapped(), 1);
        for (QWidget* part :
             std::initializer_list<QWidget*>{m_encoding, m_confirmEncoding, m_sheetButton, m_onlySkipped})
            heading->addWidget(part);
        auto* full = new QWidget;
        auto* column = new QVBoxLayout(full);
        column->setContentsMargins(0, 0, 0, 0);
        column->addLayout(heading);
        column->addWidget(m_caution->wrapped());
        column->addWidget(m_tabs);
        column->addWidget(m_questions);
        column->addWidget(m_rowsOrTrial, 1);
        column->addWidget(m_notes);
        m_stack->addWidget(full);
        m_stack->addWidget(makeEmptyState(
            new Label(
                tr("Drop a register map on the window, choose its file, or copy its cells and paste them here. It "
                   "can be a spreadsheet, a CSV file, or a file of Home Assistant, ESPHome, Kepware and others.")),
            {}));
        m_content->addWidget(m_stack);
    }

    void connectParts() {
        connect(m_view->horizontalScrollBar(), &QScrollBar::valueChanged, m_header, &RoleHeader::placePickers);
        connect(m_header, &RoleHeader::rolePicked, this, [this](std::size_t column, std::optional<Role> role) {
            m_draft->pickRole(column, role);
            interpret();
        });
        connect(m_questions, &ImportQuestions::answered, this, [this](Ambiguity::Topic topic) {
            m_questions->decide(topic, m_draft->choices());
            interpret();
        });
        connect(m_onlySkipped, &QCheckBox::clicked, this, &ImportPage::showSheet);
        connect(m_takesSlave, &QCheckBox::clicked, this, &ImportPage::showSummary);
        connect(m_encoding, &QComboBox::activated, this, &ImportPage::readInChosenEncoding);
        connect(m_tabs, &QTabBar::currentChanged, this, [this](int tab) {
            m_draft->show(m_draft->chosen()[tab]);
            showSheet();
            fitColumns();
        });
        connect(m_notes, &QListWidget::itemActivated, this, [this](const QListWidgetItem* item) {
            Q_EMIT m_workspace.problemHelpRequested(m_noted[m_notes->row(item)]);
        });
        connect(m_trial, &ImportTrialPane::dismissed, this, [this] { m_rowsOrTrial->setCurrentWidget(m_view); });
        connect(m_trial, &ImportTrialPane::failed, this,
                [this](const Problem& problem) { messages().explain(problem); });
        connect(m_trial, &ImportTrialPane::answerChosen, this, [this](const ImportChoices& choices) {
            m_draft->choices() = choices;
            interpret();
        });
    }

    void take(Result<MapFile> file, const QString& path) {
        if (!report(file.map([](const MapFile&) {})))
            return;
        m_draft.emplace(std::move(*file));
        m_path = path;
        m_onlySkipped->setChecked(false);
        // A device that is in use is not pointed elsewhere unasked.
        m_takesSlave->setChecked(document().device().model.registers.empty() && !engine().status().running &&
                                 config().targetOf(document().device()) ==
                                     Configuration{{.mode = document().mode()}}.targetOf({}));
        listEncodings();
        listSheets();
        interpret();
        fitColumns();
    }

    void listEncodings() {
        const QString own = toQt(m_draft->file().encoding);
        QStringList names;
        for (const std::string_view name : commonEncodingNames())
            names << toQt(name);
        if (!names.contains(own))
            names << own;
        m_encoding->setItems(names, static_cast<int>(names.indexOf(own)));
        m_encoding->setVisible(!own.isEmpty());
        m_confirmEncoding->setVisible(encodingQuestion() != nullptr);
    }

    void readInChosenEncoding() { take(loadMapFile(m_path, m_encoding->currentText().toStdString()), QString(m_path)); }

    const Problem* encodingQuestion() const {
        const std::optional<Ambiguity>& remark = m_draft->file().remark;
        return remark && remark->isOpen() ? &remark->problem : nullptr;
    }

    static QString sheetTitle(const MapSheet& sheet) {
        return toQt(sheet.name).simplified().left(40).replace(u'&', "&&");
    }

    void listSheets() {
        const std::vector<MapSheet>& sheets = m_draft->file().sheets;
        m_sheetButton->setVisible(sheets.size() > 1);
        m_sheetMenu->clear();
        for (std::size_t sheet = 0; sheet < sheets.size(); ++sheet) {
            QAction* action = m_sheetMenu->addAction(sheetTitle(sheets[sheet]));
            action->setCheckable(true);
            connect(action, &QAction::triggered, this, [this, sheet](bool isChosen) {
                m_draft->setChosen(sheet, isChosen);
                interpret();
                fitColumns();
            });
        }
    }

    void fitColumns() {
        const int letter = fontMetrics().averageCharWidth();
        for (int column = 0; column < m_model->columnCount(); ++column) {
            m_view->resizeColumnToContents(column);
            m_view->setColumnWidth(column, column == 0 ? 9 * letter
                                           : column == 1
                                               ? 42 * letter
                                               : std::clamp(m_view->columnWidth(column), 19 * letter, 36 * letter));
        }
    }

    void interpret() {
        m_stack->setCurrentIndex(m_draft ? 0 : 1);
        m_interpretedFor = document().shared();
        m_deviceName = document().device().name;
        if (m_draft) {
            m_draft->interpret(document().device());
            return showSheet();
        }
        m_trial->dismiss();
        m_import->setEnabled(false);
        m_try->hide();
        m_takesSlave->hide();
        m_model->show({}, {}, false);
    }

    void showSheet() {
        const Import& result = *m_draft->result();
        m_trial->dismiss();
        m_onlySkipped->setChecked(m_onlySkipped->isChecked() && !result.skipped.empty());
        m_onlySkipped->setVisible(!result.skipped.empty());
        m_model->show(m_draft->sheet(), m_draft->result(), m_onlySkipped->isChecked());
        m_header->showRoles(m_draft->sheet()->stated ? Layout() : result.layout);
        m_questions->showAnswers(result);
        m_try->setVisible(document().general().asks() &&
                          (result.table || result.addresses || result.scale || result.order));
        showTabs();
        showSummary();
        showNotes();
        showQuestion();
    }

    void showTabs() {
        const QSignalBlocker quiet(m_tabs);
        while (m_tabs->count() > 0)
            m_tabs->removeTab(0);
        const QList<QAction*> actions = m_sheetMenu->actions();
        for (QAction* action : actions)
            action->setChecked(false);
        for (const std::size_t sheet : m_draft->chosen()) {
            actions[static_cast<qsizetype>(sheet)]->setChecked(true);
            const int tab = m_tabs->addTab(sheetTitle(m_draft->file().sheets[sheet]));
            if (sheet == m_draft->shown())
                m_tabs->setCurrentIndex(tab);
        }
        m_tabs->setVisible(m_draft->file().sheets.size() > 1);
    }

    void showSummary() {
        std::size_t read = 0;
        std::size_t skipped = 0;
        m_registerCount = 0;
        std::vector<MapDevice> slaves;
        for (const Import* each : m_draft->results()) {
            read += each->rowsRead();
            skipped += each->skipped.size();
            m_registerCount += each->registers.size();
            std::ranges::copy_if(each->devices, std::back_inserter(slaves), [&slaves](const MapDevice& slave) {
                return slave != MapDevice() && std::ranges::count(slaves, slave) == 0;
            });
        }
        const QString source = m_path.isEmpty() ? tr("The pasted text") : QFileInfo(m_path).fileName();
        m_summary->setText(tr("Rows read: %1. Not read: %2.").arg(read).arg(skipped) + u' ' +
                           (slaves.size() > 1
                                ? tr("%1 has %2 registers for %3 devices.")
                                      .arg(source, QString::number(m_registerCount), QString::number(slaves.size()))
                                : tr("%1 has %2 registers for %3.")
                                      .arg(source, QString::number(m_registerCount), toQt(document().device().name))));
        QString offer;
        if (slaves.size() > 1 &&
            std::ranges::any_of(slaves, [](const MapDevice& each) { return each.link.has_value(); }))
            offer = tr("Also take the file's connections");
        else if (slaves.size() == 1 && slaves[0].link)
            offer = tr("Also take its connection: %1, slave %2")
                        .arg(translated(slaves[0].link->phrase()).left(60),
                             QString::number(slaves[0].slaveId.value_or(document().device().slaveId)));
        else if (slaves.size() == 1 &&
                 slaves[0].slaveId.value_or(document().device().slaveId) != document().device().slaveId)
            offer = tr("Also take its slave ID, %1").arg(*slaves[0].slaveId);
        m_takesSlave->setText(offer.replace(u'&', "&&"));
        m_takesSlave->setHidden(offer.isEmpty());
        const SlaveId own = document().device().slaveId;
        QStringList cautions;
        if (slaves.size() == 1 && slaves[0].slaveId.value_or(own) != own && !m_takesSlave->isChecked())
            cautions << tr("The file is for slave %1, but these registers will be read from slave %2.")
                            .arg(*slaves[0].slaveId)
                            .arg(own);
        Configuration next = config();
        if (const std::size_t replaced = m_registerCount > 0 && addTo(next) ? replacedIn(next) : 0; replaced > 0)
            cautions << tr("Registers that will be replaced: %1.").arg(replaced);
        m_caution->setText(cautions.join(u' '));
        m_caution->setHidden(cautions.isEmpty());
    }

    // Returns the first device that gets registers.
    Result<std::size_t> addTo(Configuration& next) const {
        const bool takes = m_takesSlave->isChecked() && !m_takesSlave->isHidden();
        return addImported(devicesIn(m_draft->results()), next, document().deviceIndex(), {takes, takes});
    }

    std::size_t replacedIn(const Configuration& next) const {
        return registerCountOf(config()) + m_registerCount - registerCountOf(next);
    }

    void showNotes() {
        std::vector<Ambiguity> notes = m_draft->result()->ambiguities;
        if (const auto& remark = m_draft->file().remark)
            notes.insert(notes.begin(), *remark);
        if (const auto others = otherSheets(m_draft->file(), m_draft->chosen()))
            notes.insert(notes.begin(), {Ambiguity::Topic::Other, Ambiguity::Weight::Assumption, *others});
        for (const Problem& overlap : m_draft->result()->overlaps)
            notes.push_back({Ambiguity::Topic::Other, Ambiguity::Weight::Warning, overlap});
        // What could make a value wrong must not be below the edge.
        std::ranges::stable_sort(notes, std::greater(), &Ambiguity::weight);
        m_notes->clear();
        m_noted.clear();
        for (const Ambiguity& note : notes) {
            constexpr std::array tones{Tone::Accent, Tone::Warning, Tone::Error};
            m_notes->addItem(
                new QListWidgetItem(toneIcon(tones[static_cast<std::size_t>(note.weight)]), causeText(note.problem)));
            m_noted.push_back(note.problem);
        }
        m_notes->setHidden(m_noted.empty());
    }

    void showQuestion() {
        const std::optional<std::size_t> sheet = m_draft->sheetWithQuestion();
        const Ambiguity* open = m_draft->result()->openAmbiguity();
        if (encodingQuestion())
            messages().explain(*encodingQuestion(), Tone::Warning,
                               tr("Choose the encoding above in which the names can be read, or confirm it."));
        else if (open)
            messages().explain(
                open->problem, Tone::Warning,
                open->topic == Ambiguity::Topic::Columns
                    ? tr("Pick Address over the right column.")
                    : tr("Check the device's manual or press Try on Device, then choose or confirm above."));
        else if (sheet)
            messages().inform(tr("The sheet %1 has a question.").arg(toQt(m_draft->file().sheets[*sheet].name)),
                              Tone::Warning);
        else if (m_showsQuestion && !messages().showsError())
            messages().clear();
        m_showsQuestion = sheet || encodingQuestion();
        m_import->setEnabled(!m_showsQuestion && m_registerCount > 0);
    }

    void tryOnDevice() {
        Trial trial = planTrial(*m_draft->sheet(), document().device(), m_draft->choices());
        if (trial.answers.empty())
            return messages().inform(tr("Nothing is open that the device's values could decide."), Tone::Accent);
        if (!requireRunning())
            return;
        messages().clear();
        m_rowsOrTrial->setCurrentWidget(m_trial);
        m_trial->start(std::move(trial), document().device().model.layout);
    }

    void import() {
        const std::vector<const Import*> results = m_draft->results();
        const bool isFileTable = kindOf(devicesIn(results).front().registers.front()) == RegisterKind::File;
        Configuration next = config();
        const Result<std::size_t> first = addTo(next);
        if (!report(first.and_then([&next](std::size_t) { return next.check(); })))
            return;
        std::size_t skipped = 0;
        for (const Import* each : results)
            skipped += each->skipped.size();
        QString text = tr("Registers imported: %1, of which %2 replace earlier ones. Rows skipped: %3.")
                           .arg(m_registerCount)
                           .arg(replacedIn(next))
                           .arg(skipped);
        // Importing connects to nothing.
        if (next.toSlaves != config().toSlaves || next.devices.size() != config().devices.size() ||
            next.targetOf(next.devices[document().deviceIndex()]) != config().targetOf(document().device())) {
            if (engine().status().running)
                text += u' ' + tr("Stopped, because the devices have changed.");
            engine().setRunning(false);
        }
        std::optional<ImportDraft> draft = std::exchange(m_draft, std::nullopt);
        if (!report(document().edit(tr("Import registers"), [&next](Configuration& edited) {
                edited = std::move(next);
                return Result<>();
            }))) {
            m_draft = std::move(draft);
            return interpret();
        }
        document().selectDevice(*first);
        interpret();
        Q_EMIT m_workspace.announced(text);
        Q_EMIT finished();
        Q_EMIT m_workspace.pageRequested(isFileTable ? PageId::FileTable : PageId::RegisterTable);
    }

    std::optional<ImportDraft> m_draft;
    QString m_path; // empty for what was pasted
    std::shared_ptr<const Configuration> m_interpretedFor;
    std::string m_deviceName;
    std::size_t m_registerCount = 0;
    bool m_showsQuestion = false;
    QTableView* m_view = new QTableView;
    RoleHeader* m_header = new RoleHeader(m_view);
    ImportPreviewModel* m_model = new ImportPreviewModel(this);
    ImportQuestions* m_questions = new ImportQuestions;
    ImportTrialPane* m_trial = new ImportTrialPane(engine());
    QStackedWidget* m_stack = new QStackedWidget;
    QStackedWidget* m_rowsOrTrial = new QStackedWidget;
    Label* m_summary = new Label;
    Label* m_caution = new Label({}, Tone::Warning);
    ComboBox* m_encoding = new ComboBox;
    QPushButton* m_confirmEncoding = makeButton(tr("Confirm Encoding"), {}, [this] { readInChosenEncoding(); });
    QPushButton* m_sheetButton = new QPushButton(tr("Sheets"));
    QMenu* m_sheetMenu = new QMenu(this);
    QTabBar* m_tabs = new QTabBar;
    QCheckBox* m_onlySkipped = new QCheckBox(tr("Only rows not read"));
    QCheckBox* m_takesSlave = new QCheckBox;
    QListWidget* m_notes = new QListWidget;
    std::vector<Problem> m_noted;
    QPushButton* m_import;
    QPushButton* m_try;
};

} // namespace

Page* makeImportPage(Workspace& workspace) {
    return new ImportPage(workspace);
}

} // namespace coilbox::ui
