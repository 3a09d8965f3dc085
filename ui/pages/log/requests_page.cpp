#include "engine/api/log_text.h"
#include "models/tables/register_rows.h"
#include "pages/catalogue.h"
#include "pages/log/study_page.h"
#include "style/text.h"
#include "widgets/tables.h"

#include <QStackedWidget>

namespace coilbox::ui {
namespace {

class RequestsPage final : public StudyPage {
    Q_DECLARE_TR_FUNCTIONS(RequestsPage)
public:
    explicit RequestsPage(Workspace& workspace) : StudyPage(workspace) {
        m_stack->addWidget(makeEmptyState(new Label(tr("No master has asked for anything yet. Each range that one "
                                                       "reads or writes is listed here, also if it was refused.")),
                                          {}));
        m_stack->addWidget(m_table);
        m_content->addWidget(m_stack, 1);
        setFocusProxy(m_table);
        m_learn = addButton(tr("Learn"), "inspect", [this] { learn(m_learn->isChecked()); });
        m_learn->setCheckable(true);
        m_learn->setToolTip(tr("Answer whatever is asked, and make registers of those addresses"));
        connect(&workspace.learning, &Learning::switched, this, &RequestsPage::enableButtons);
        m_defineRefused = addButton(tr("Define All Refused"), "add", [this] {
            std::vector<RequestedRange> refused;
            std::ranges::copy_if(m_rows, std::back_inserter(refused), lacksRegisters);
            define(refused);
        });
        m_define = addButton(tr("Define Selected"), {}, [this] {
            std::vector<RequestedRange> selected;
            for (const int row : selectedRowsOf(m_table))
                selected.push_back(m_rows[row]);
            define(selected);
        });
        m_define->setToolTip(tr("Add a plain register for each of these addresses that has none"));
        m_clear = addButton(tr("Start Again"), "reset", [this] {
            askStudy([](TrafficStudy& study) { return study.statistics = {}, true; }, [this](bool) { fetch(); });
        });
        connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this, &RequestsPage::enableButtons);
        enableButtons();
    }

private:
    static bool lacksRegisters(const RequestedRange& range) {
        return range.exception == ExceptionCode::IllegalDataAddress ||
               range.exception == ExceptionCode::GatewayTargetFailed;
    }

    void fetch() override {
        askStudy([](const TrafficStudy& study) { return study.statistics.requested().all(); },
                 [this](std::vector<RequestedRange> ranges) { present(std::move(ranges)); });
    }

    // New ranges sort in among the others, and the selection goes with its own.
    void present(std::vector<RequestedRange> ranges) {
        std::set<RequestedRange::Key> chosen;
        for (const int row : selectedRowsOf(m_table))
            chosen.insert(m_rows[row].key);
        const bool hasGrown = ranges.size() != m_rows.size();
        m_model.replace(m_rows, std::move(ranges));
        std::vector<int> rows;
        for (std::size_t row = 0; row < m_rows.size(); ++row) {
            if (chosen.contains(m_rows[row].key))
                rows.push_back(static_cast<int>(row));
        }
        if (hasGrown)
            selectRows(m_table, rows);
        m_stack->setCurrentIndex(m_rows.empty() ? 0 : 1);
        enableButtons();
    }

    void learn(bool isOn) {
        m_workspace.learning.setOn(isOn);
        messages().inform(isOn ? tr("The slave now answers every slave ID and every address, and adds them to the "
                                    "Register Table. Do not do this on a line that has real slaves.")
                               : tr("Learning is over. Save the configuration to keep the registers and their values."),
                          isOn ? Tone::Accent : Tone::Good);
    }

    void enableButtons() {
        m_learn->setVisible(document().mode() == Mode::Slave);
        m_learn->setChecked(m_workspace.learning.isOn());
        m_defineRefused->setVisible(document().mode() == Mode::Slave);
        m_defineRefused->setEnabled(std::ranges::any_of(m_rows, lacksRegisters));
        m_clear->setEnabled(!m_rows.empty() && !m_workspace.capture.isOpen());
        m_define->setEnabled(m_table->selectionModel()->hasSelection());
    }

    void define(std::span<const RequestedRange> ranges) {
        const std::size_t before = registerCountOf(config());
        const bool wasBlank = document().mode() == Mode::Slave && before == 0;
        const Result<> result = document().edit(tr("Define requested registers"), [&ranges](Configuration& next) {
            for (const RequestedRange& range : ranges)
                defineRange(next, range);
            return Result<>();
        });
        const std::size_t added = registerCountOf(config()) - before;
        report(result, added == 0
                           ? tr("These addresses have registers already. Problems says why a request was refused.")
                           : tr("Registers added: %1. Ctrl+Z takes them back.").arg(added) +
                                 (wasBlank ? u' ' + tr("From now on, the slave refuses addresses that have none.")
                                           : QString()));
    }

    static Cell resultOf(const RequestedRange& range) {
        if (range.exception)
            return {tr("exception %1, %2")
                        .arg(static_cast<int>(*range.exception))
                        .arg(translated(exceptionName(*range.exception))),
                    Tone::Error};
        if (range.responses == 0)
            return {tr("no response"), Tone::Warning};
        return {range.refusals > 0 ? tr("answered; earlier refusals: %1").arg(range.refusals) : tr("answered"),
                Tone::Good};
    }

    Cell cellAt(int row, int column) const {
        const RequestedRange& range = m_rows[row];
        const RequestedRange::Key& key = range.key;
        const std::optional<double> rate =
            range.rateAt(m_workspace.capture.isOpen() ? range.lastAsked : std::chrono::system_clock::now());
        const std::array cells{Cell{QString::number(key.slaveId)},
                               Cell{translated(numberedFunctionName(key.function))},
                               Cell{key.isWrite ? tr("writes %1").arg(toQt(nameOf(range.table)))
                                                : tr("reads %1").arg(toQt(nameOf(range.table)))},
                               Cell{QString::number(key.address)},
                               Cell{QString::number(key.count)},
                               Cell{QString::number(range.requests)},
                               Cell{rate ? QString::number(*rate, 'f', *rate < 10 ? 2 : 0) : QString()},
                               Cell{toQt(clockText(range.lastAsked)), Tone::Muted},
                               resultOf(range)};
        return cells.at(column);
    }

    std::vector<RequestedRange> m_rows;
    ListModel m_model{{{tr("Slave"), true},
                       {tr("Function")},
                       {tr("Access")},
                       {tr("Message address"), true},
                       {tr("Count"), true},
                       {tr("Requests"), true},
                       {tr("A second"), true},
                       {tr("Last asked")},
                       {tr("Result")}},
                      std::bind_front(&RequestsPage::cellAt, this)};
    QTableView* m_table = makeView(m_model, "requests", tr("Requests"));
    QStackedWidget* m_stack = new QStackedWidget;
    QPushButton* m_learn;
    QPushButton* m_defineRefused;
    QPushButton* m_define;
    QPushButton* m_clear;
};

} // namespace

Page* makeRequestsPage(Workspace& workspace) {
    return new RequestsPage(workspace);
}

} // namespace coilbox::ui
