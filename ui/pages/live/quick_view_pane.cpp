#include "pages/live/quick_view_pane.h"

#include "config/display.h"
#include "config/setting.h"
#include "models/tables/register_fields.h"
#include "registers/presentation.h"
#include "style/text.h"
#include "widgets/inline_editor.h"
#include "widgets/tables.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QHBoxLayout>
#include <QHeaderView>
#include <QItemSelectionModel>
#include <QKeyEvent>
#include <QLineEdit>
#include <QVBoxLayout>

namespace coilbox::ui {
namespace {

// In blocks that cut no value in two.
std::vector<Command> readsFor(const QuickView& view, const Configuration& config) {
    const Capacity capacity = readCapacity(view.table);
    const Register first = view.firstRegister();
    auto most = static_cast<std::uint32_t>(largestAmount(capacity, config.general.rules) / (capacity.bits ? 1 : 2));
    if (const std::uint16_t own = config.deviceNamed(view.device).polling.limits.maxCount; own > 0 && !capacity.bits)
        most = std::min<std::uint32_t>(most, own);
    most = std::max(most / view.addressesPerValue(), 1U) * view.addressesPerValue();
    const std::uint32_t end = std::min<std::uint32_t>(view.address + view.length, addressesInTable);
    std::vector<Command> reads;
    for (std::uint32_t address = view.address; address < end; address += most)
        reads.push_back({.device = view.device,
                         .function = FunctionCode{encodeRequest(ReadRequest{view.table})[0]},
                         .slaveId = view.slaveId,
                         .format = {capacity.bits ? ValueType::Int1 : ValueType::Uint16},
                         .address = static_cast<std::uint16_t>(address),
                         .count = std::min(most, end - address)});
    return reads;
}

} // namespace

QuickViewPane::QuickViewPane(Workspace& workspace, std::size_t index) : m_workspace(workspace), m_index(index) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(4, 6, 4, 4);
    for (const auto& names : {std::vector<std::string_view>{"id", "table", "address", "length", "interval"},
                              {"format", "order", "addresses", "device"}}) {
        auto* row = new QHBoxLayout;
        for (const std::string_view name : names)
            row->addWidget(makeField(name));
        row->addStretch();
        column->addLayout(row);
    }
    m_grid->setObjectName("grid");
    m_grid->setAccessibleName(tr("Values"));
    m_grid->setModel(&m_model);
    styleTable(m_grid);
    m_grid->setSelectionBehavior(QAbstractItemView::SelectItems);
    m_grid->setShowGrid(true);
    m_grid->verticalHeader()->show();
    m_grid->verticalHeader()->setHighlightSections(false);
    m_grid->horizontalHeader()->setStretchLastSection(false);
    m_grid->horizontalHeader()->setMinimumSectionSize(1);
    column->addWidget(m_grid, 1);
    m_state->setObjectName("view-state");
    m_start = makeButton(tr("Start Polling"), "poll", [this] {
        EngineProxy& engine = m_workspace.engine;
        return m_workspace.document.mode() == Mode::Master ? engine.setPolling(true) : engine.setRunning(true);
    });
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(m_state->wrapped(), 1);
    bottom->addWidget(m_start);
    bottom->addWidget(makeButton(tr("Reset Counters"), {}, [this] {
        m_polls = m_valid = 0;
        showState();
    }));
    column->addLayout(bottom);

    m_grid->installEventFilter(this);
    connect(m_grid, &QTableView::doubleClicked, this, &QuickViewPane::edit);
    for (const Qt::Key key : {Qt::Key_Return, Qt::Key_Enter, Qt::Key_F2})
        addShortcut(m_grid, key == Qt::Key_F2 ? tr("Write…") : QString(), key, [this] {
            edit(m_grid->currentIndex());
        })->setShortcutContext(Qt::WidgetShortcut);
    connect(m_grid->selectionModel(), &QItemSelectionModel::selectionChanged, this, &QuickViewPane::selectionChanged);
    connect(&m_timer, &QTimer::timeout, this, &QuickViewPane::tick);
    connect(&workspace.engine, &EngineProxy::statusChanged, this, [this, was = std::pair(false, false)]() mutable {
        const RunStatus& status = m_workspace.engine.status();
        if (std::exchange(was, {status.running, status.polling}) != std::pair(status.running, status.polling))
            tick();
        followLink();
    });
    refresh();
}

QWidget* QuickViewPane::makeField(std::string_view name) {
    const Setting<QuickView>* setting = findSetting(quickViewSettings(), name);
    QWidget* control = nullptr;
    if (setting->kind == SettingKind::Number) {
        auto* line = new QLineEdit;
        line->setFixedWidth((name == "id" ? 6 : name == "address" ? 10 : 8) * fontMetrics().averageCharWidth());
        connect(line, &QLineEdit::editingFinished, this, [this, line, setting] {
            if (!line->isModified())
                return;
            line->setModified(false);
            change([&, text = line->text().toStdString()](QuickView& view) {
                return setting->name != "address"
                           ? setting->set(view, text)
                           : view.parseAddress(text).map([&](std::uint16_t address) { view.address = address; });
            });
        });
        control = line;
    } else {
        auto* box = new ComboBox;
        for (const Choice& choice : setting->choices)
            box->addItem(translated(choice.label), toQt(choice.name));
        connect(box, &QComboBox::activated, this, [this, box, setting] {
            change([&, text = box->currentData().toString().toStdString()](QuickView& view) {
                if (setting->name == "device")
                    view.slaveId = m_workspace.document.config().deviceNamed(text).slaveId;
                return setting->set(view, text);
            });
        });
        control = box;
    }
    control->setObjectName(toQt(name));
    control->setAccessibleName(translated(setting->label));
    control->setToolTip(name == "address" ? tr("The first address.") : translated(setting->help));
    m_fields[name] = control;
    auto* field = new QWidget;
    auto* parts = new QHBoxLayout(field);
    field->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    parts->setContentsMargins(0, 0, 4, 0);
    parts->setSpacing(4);
    if (name != "table")
        parts->addWidget(new Label(translated(setting->label)));
    parts->addWidget(control);
    if (*setting->unit != '\0')
        parts->addWidget(new Label(translated(setting->unit), Tone::Muted));
    return field;
}

void QuickViewPane::change(const std::function<Result<>(QuickView&)>& how) {
    const Result<> result =
        m_workspace.document.edit(tr("Change the quick view"), [&](Configuration& next) -> Result<> {
            QuickView& view = next.display->quickViews[m_index];
            COILBOX_TRY(how(view));
            view.length = static_cast<std::uint16_t>(std::max<std::uint32_t>(view.length, view.addressesPerValue()));
            return {};
        });
    refresh();
    report(result, {});
}

void QuickViewPane::refresh() {
    const Configuration& config = m_workspace.document.config();
    const QuickView& next = config.display->quickViews[m_index];
    DeviceTarget target = config.targetOf(config.deviceNamed(next.device));
    target.slaveId = next.slaveId;
    const bool linkChanged = std::exchange(m_target, target) != target;
    const bool isAnotherView = m_view.name != next.name;
    const bool changed = std::exchange(m_view, next) != next || linkChanged;

    auto* devices = static_cast<QComboBox*>(m_fields.at("device"));
    devices->clear();
    for (const Device& device : config.devices)
        devices->addItem(toQt(device.name).left(24), devices->count() == 0 ? QString() : toQt(device.name));
    devices->parentWidget()->setVisible(config.devices.size() > 1);
    for (const char* name : {"format", "order"})
        m_fields.at(name)->parentWidget()->setHidden(holdsBits(m_view.table));
    for (const auto& [name, control] : m_fields) {
        const QString text = toQt(name == "address" ? m_view.addressText(m_view.address)
                                                    : findSetting(quickViewSettings(), name)->get(m_view));
        if (auto* box = qobject_cast<QComboBox*>(control))
            box->setCurrentIndex(std::max(box->findData(text), 0));
        else if (auto* line = static_cast<QLineEdit*>(control); !line->isModified() || isAnotherView)
            line->setText(text);
    }
    if (!changed)
        return;
    if (m_editor)
        m_editor->hide();
    if (linkChanged && report)
        report({}, {});
    if (linkChanged || isAnotherView)
        m_polls = m_valid = 0;
    ++m_revision;
    m_problem.reset();
    m_model.setView(m_view);
    fitColumns();
    m_timer.setInterval(m_view.interval);
    tick();
    Q_EMIT selectionChanged();
}

void QuickViewPane::fitColumns() {
    const int cell = m_grid->fontMetrics().horizontalAdvance(m_model.widestText()) + 12;
    const int room = width() - m_grid->fontMetrics().horizontalAdvance("0000000") - 50;
    const bool binary = m_view.addresses == AddressStyle::Hex;
    const auto choices = binary ? std::array{32, 16, 8, 4, 2, 1} : std::array{20, 10, 5, 4, 2, 1};
    const std::input_iterator auto fitting = std::ranges::find_if(choices, [&](int count) {
        return count == 1 || (count * cell <= room && (holdsBits(m_view.table) || count <= 16));
    });
    m_grid->verticalHeader()->setFixedWidth(m_grid->fontMetrics().horizontalAdvance("0x00000") + 12);
    m_model.setColumnCount(*fitting);
    m_grid->horizontalHeader()->setDefaultSectionSize(cell);
}

void QuickViewPane::showEvent(QShowEvent*) {
    m_timer.start();
    tick();
}

// What was read is not kept up, so it must not look current when the view comes back.
void QuickViewPane::hideEvent(QHideEvent*) {
    m_timer.stop();
    m_model.setWords({});
}

void QuickViewPane::tick() {
    EngineProxy& engine = m_workspace.engine;
    const Configuration& config = m_workspace.document.config();
    showState();
    if (!isVisible())
        return;
    // A reading that is slow to end must not keep what is shown from growing old.
    if (m_job || !engine.status().polling)
        return fetchWords();
    m_job = engine.startJob([reads = readsFor(m_view, config)](Engine& sender, JobId job) { sender.send(job, reads); },
                            [self = QPointer(this), revision = m_revision](const JobResult& result) {
                                if (!self)
                                    return;
                                self->m_job.reset();
                                if (revision != self->m_revision)
                                    return self->tick();
                                ++self->m_polls;
                                self->m_valid += result.problem ? 0 : 1;
                                self->m_problem = result.problem;
                                self->showState();
                                self->fetchWords();
                            });
}

// A view with a long interval must not wait for its next reading to learn that the link has gone.
void QuickViewPane::followLink() {
    const Configuration& config = m_workspace.document.config();
    for (const LinkStatus& link : m_workspace.engine.status().links) {
        if (link.side != Side::ToSlave || !link.problem ||
            link.name != config.interfaceOf(config.deviceNamed(m_view.device)).name)
            continue;
        m_problem = link.problem;
        showState();
        fetchWords();
    }
}

void QuickViewPane::fetchWords() {
    const TableSpan span{
        m_view.table, m_view.address,
        static_cast<std::uint16_t>(std::min<std::uint32_t>(m_view.address + m_view.length, addressesInTable) - 1)};
    m_workspace.engine.ask([query = WordsQuery{m_view.device, m_view.slaveId, span, m_view.addressesPerValue(),
                                               m_view.interval}](const Engine& engine) { return engine.words(query); },
                           this,
                           [this, revision = m_revision](const std::vector<SeenWord>& words) {
                               if (revision == m_revision && isVisible())
                                   m_model.setWords(words);
                           });
}

void QuickViewPane::showState() {
    const RunStatus& status = m_workspace.engine.status();
    const Mode mode = m_workspace.document.mode();
    const QString counts = tr("Polls: %1. Valid: %2.").arg(m_polls).arg(m_valid);
    const bool fails = status.polling && m_problem;
    m_state->setText(mode == Mode::Slave
                         ? tr("The simulated memory. A dash is an address that the device does not have.")
                     : fails          ? counts + u' ' + causeText(*m_problem) + ". " + remedyText(*m_problem)
                     : status.polling ? counts
                     : mode == Mode::Monitor && status.running ? tr("Showing what the masters read and write.")
                                                               : tr("Not polling.") + u' ' + counts);
    m_state->setTone(fails ? Tone::Error : status.polling ? Tone::Good : Tone::Muted);
    m_start->setText(mode == Mode::Master ? tr("Start Polling") : tr("Start Monitoring"));
    m_start->setVisible(mode == Mode::Master ? !status.polling : mode == Mode::Monitor && !status.running);
}

std::vector<Register> QuickViewPane::selected() const {
    std::vector<Register> registers;
    for (const QModelIndex& index : m_grid->selectionModel()->selectedIndexes()) {
        if (const std::optional<Register> reg = m_model.registerAt(index))
            registers.push_back(*reg);
    }
    std::ranges::sort(registers, {}, &Register::location);
    return registers;
}

void QuickViewPane::adopt(const Register& reading) {
    change([&](QuickView& view) -> Result<> {
        view.table = reading.location.table;
        view.order = *reading.format.order;
        for (view.format = ViewFormat::Unsigned; view.firstRegister().format.type != reading.format.type;
             view.format = static_cast<ViewFormat>(static_cast<int>(view.format) + 1)) {
            if (view.format == ViewFormat::Double)
                return fail(ProblemId::BadValue, typeName(reading.format), say("a quick view"),
                            say("one of its own formats; make a register for the others"));
        }
        // So that a value begins at the address.
        const std::uint32_t address = reading.location.address;
        const bool isShown =
            address >= view.address && address + view.addressesPerValue() <= view.address + view.length;
        const std::uint32_t shift = isShown ? (address - view.address) % view.addressesPerValue() : 0;
        view.address = static_cast<std::uint16_t>(isShown ? view.address + shift : address);
        view.length = static_cast<std::uint16_t>(view.length - shift);
        return {};
    });
    m_grid->setCurrentIndex(m_model.indexOf(reading.location.address));
}

bool QuickViewPane::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::KeyPress || !typesCharacter(*static_cast<QKeyEvent*>(event)))
        return QWidget::eventFilter(watched, event);
    openEditor(m_grid->currentIndex());
    if (m_editor && m_editor->isVisible())
        QCoreApplication::sendEvent(m_editor, event);
    return true;
}

void QuickViewPane::edit(const QModelIndex& index) {
    const std::optional<Register> reg = m_model.registerAt(index);
    // Without its present state, there is no telling what a toggle would write.
    if (reg && reg->value && holdsBits(m_view.table) && m_workspace.document.general().canSet(m_view.table))
        return write(*reg, RegisterContent{std::uint64_t{numberOf(*reg->value) == 0}});
    openEditor(index);
}

void QuickViewPane::openEditor(const QModelIndex& index) {
    const std::optional<Register> reg = m_model.registerAt(index);
    if (!reg)
        return;
    if (const General& general = m_workspace.document.general(); !general.canSet(m_view.table))
        return report(general.asks() ? fail(ProblemId::NotWritable, reg->label()) : fail(ProblemId::ListeningOnly), {});
    m_editor =
        openInlineEditor(m_grid->viewport(), m_grid->visualRect(index),
                         reg->value ? toQt(shownText(*reg, *reg->value)) : QString(), [this, reg](const QString& text) {
                             const Result<TypedText> typed = typedFor(*reg, text.toStdString());
                             typed ? write(*reg, *typed) : report(fail(typed.error()), {});
                         });
}

void QuickViewPane::write(const Register& reg, const GivenValue& value) {
    const auto done = [self = QPointer(this),
                       text = tr("Wrote %1 to %2.")
                                  .arg(toQt(givenText(reg, value)), toQt(std::string(nameOf(m_view.table)) + " " +
                                                                         m_view.addressText(reg.location.address)))](
                          const JobResult& result) {
        if (!self)
            return;
        self->report(result.problem ? Result<>(fail(*result.problem)) : Result<>(), text);
        self->tick();
    };
    m_workspace.engine.startJob(
        [view = m_view, reg, value](Engine& engine, JobId job) {
            engine.writeView(job, view.device, view.slaveId, reg, value);
        },
        done);
}

} // namespace coilbox::ui
