#include "models/known_library.h"
#include "pages/catalogue.h"
#include "pages/exploring/adopting.h"
#include "pages/exploring/connection_form.h"
#include "pages/exploring/explorer_page.h"
#include "pages/exploring/identity_view.h"
#include "style/text.h"

#include <QTime>

namespace coilbox::ui {
namespace {

class IdentifyPage final : public ExplorerPage {
    Q_DECLARE_TR_FUNCTIONS(IdentifyPage)
    using Goal = IdentifyPlan::Goal;

public:
    explicit IdentifyPage(Workspace& workspace) : ExplorerPage(workspace) {
        m_content->addWidget(m_form);
        addStateRow();
        m_content->addWidget(m_view, 1);
        m_identify = addButton(tr("Identify"), "inspect", [this] { identify(); });
        addCancelButton();
        m_use = addButton(tr("Use This Device"), "add", [this] { use(m_found->device); });
        m_accept = addButton(tr("Accept Guesses"), "add", [this] { use(m_found->device); });
        m_plain = addButton(tr("Use Plain Words"), {}, [this] { use(asPlainWords(m_found->device)); });
        m_reject = addButton(tr("Not This Device"), {}, [this] { lookAgain(Goal::Guess); });
        m_reject->setToolTip(tr("Survey the likely addresses, and guess their types"));
        m_thorough = addButton(tr("Survey All Addresses"), {}, [this] { lookAgain(Goal::ThoroughGuess); });
        m_thorough->setToolTip(tr("On a serial line, this takes some minutes"));
        m_apply = addButton(tr("Apply and Poll"), "check", [this] { apply(); });
        m_models->setObjectName("models");
        m_models->setAccessibleName(tr("Other models that fit"));
        m_models->setPlaceholderText(tr("Choose the model…"));
        m_models->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        addBesideButtons(m_models);
        forget();

        connect(m_form, &FormBase::edited, this, [this] { report(m_form->check()); });
        connect(m_form, &FormBase::confirmed, m_identify, &QPushButton::click);
        connect(m_models, &QComboBox::activated, this,
                [this] { lookAgain(Goal::Profile, m_models->currentData().toString().toStdString()); });
        connect(&document(), &Document::replaced, this, [this] {
            m_asked.reset();
            forget();
        });
    }

    void receive(const PageRequest& request) override {
        const auto* wanted = std::get_if<LinkToExplore>(&request);
        if (!wanted || isBusy())
            return;
        m_asked = Connection{wanted->link, {.slaveId = wanted->slaveId}};
        m_form->load(*m_asked);
        wanted->findsOutWhy ? findOutWhy() : identify();
    }

    void refresh() override {
        const Device& device = document().device();
        m_form->load(m_asked.value_or(Connection{config().interfaceOf(device), {.slaveId = device.slaveId}}),
                     m_form->edits());
    }

private:
    // The device that does not answer, as it was set when Find Out Why began.
    struct SilentDevice {
        std::string name;
        DeviceTarget target;
    };

    void enableButtons() override {
        const bool isIdle = !isBusy();
        const bool isGuess = m_found && m_found->how == Recognition::Guess;
        m_form->setEnabled(isIdle);
        m_identify->setEnabled(isIdle);
        m_use->setVisible(isIdle && m_found && !isGuess);
        m_reject->setVisible(isIdle && m_found && m_found->how == Recognition::Library);
        m_accept->setVisible(isIdle && isGuess);
        m_plain->setVisible(isIdle && isGuess);
        m_thorough->setVisible(isIdle && m_slave && !m_silent && (isGuess || !m_found) &&
                               m_goal != Goal::ThoroughGuess);
        m_apply->setVisible(isIdle && m_slave && m_silent && differs());
        m_models->setVisible(isIdle && m_found && m_models->count() > 0);
    }

    void forget() {
        m_slave.reset();
        m_found.reset();
        m_silent.reset();
        m_view->clear();
        m_state->setText(tr("Identify starts with these settings, tries others if nothing answers, and names the "
                            "device's values if it can. It only reads."));
        enableButtons();
    }

    void identify() {
        if (!report(m_form->check()))
            return;
        whenStopped(tr("Stop Running and Identify"), [this] {
            m_models->clear();
            start({.link = m_form->draft().link, .slaveId = m_form->draft().device.slaveId});
        });
    }

    void lookAgain(Goal goal, const std::string& key = {}) {
        const IdentifyPlan plan{.link = m_slave->link,
                                .slaveId = m_slave->slaveId,
                                .goal = goal,
                                .triesOtherIds = false,
                                .profileKey = key};
        whenStopped(tr("Stop Running and Identify"), [this, plan] { start(plan); });
    }

    void findOutWhy() {
        const Device& device = document().device();
        IdentifyPlan plan{.link = config().interfaceOf(device), .slaveId = device.slaveId, .goal = Goal::WayIn};
        for (const Device& other : config().devices) {
            if (&other != &device && config().interfaceOf(other).endpoint.address() == plan.link.endpoint.address())
                plan.takenIds.insert(other.slaveId);
        }
        whenStopped(tr("Stop Running and Find Out"),
                    [this, plan, silent = SilentDevice{device.name, config().targetOf(device)}] {
                        start(plan);
                        m_silent = silent;
                    });
    }

    void start(IdentifyPlan plan) {
        forget();
        DeviceLibrary library = loadUsersLibrary();
        plan.known = m_known = std::make_shared<KnownDevices>(std::move(library.known));
        m_goal = plan.goal;
        begin([plan, timeout = document().general().responseTimeout](
                  Engine& engine, JobId job) { engine.identify(job, plan, timeout); },
              [this](const JobResult& result) { conclude(result); });
        if (!library.warnings.empty())
            messages().explain(library.warnings.front(), Tone::Warning);
    }

    void take(const Changes& changes) override {
        for (const FoundSlave& slave : changes.slaves) {
            m_slave = slave;
            if (!m_silent) {
                m_asked = Connection{slave.link, {.slaveId = slave.slaveId}};
                m_form->load(*m_asked);
            }
            m_view->addFinding(tr("Slave %1 answers on %2").arg(slave.slaveId).arg(translated(slave.link.phrase())));
            if (!slave.identification.empty())
                m_view->addFinding(tr("It calls itself %1").arg(toQt(slave.identification)));
        }
        for (const SurveyedTable& table : changes.tables)
            m_view->addFinding(toQt(nameOf(table.table)) + ": " + translated(summaryOf(table)));
        for (const IdentifiedDevice& found : changes.identified) {
            m_found = found;
            m_view->showIdentity(found);
            if (m_goal != Goal::Profile)
                listAlternatives(found);
        }
    }

    void listAlternatives(const IdentifiedDevice& found) {
        m_models->clear();
        for (const DeviceProfile& profile : m_known->profiles) {
            if (!found.alternatives.empty() &&
                (profile.key == found.key || std::ranges::count(found.alternatives, profile.key) > 0))
                m_models->addItem(toQt(profile.title()), toQt(profile.key));
        }
    }

    bool differs() const {
        return m_slave->slaveId != m_asked->device.slaveId ||
               m_slave->link.description() != m_asked->link.description();
    }

    void conclude(const JobResult& result) {
        if (result.problem || !m_slave)
            return m_state->setText(tr("It ended early. What was found until then is listed."));
        if (!m_silent)
            return m_state->setText(tr("These values were read once, at %1.").arg(QTime::currentTime().toString()));
        const QString name = toQt(m_silent->name);
        if (!differs())
            return m_state->setText(tr("%1 answers with its present settings. It may have come back, or be silent for "
                                       "addresses that it lacks, or for long requests.")
                                        .arg(name));
        m_state->setText(tr("%1 is set to slave %2 on %3, where nothing answers.")
                             .arg(name, QString::number(m_asked->device.slaveId), translated(m_asked->link.phrase())));
        m_view->addFinding(tr("Make sure that this is the device that you mean: another one on the same line would "
                              "show its values under the names of %1.")
                               .arg(name));
        const Device* device = findByName(config().devices, m_silent->name);
        if (device && !device->password.bytes.empty() && device->slaveId != m_slave->slaveId)
            m_view->addFinding(tr("Applying this removes the password, so that it is not written to a slave that you "
                                  "do not mean. Enter it again on the Devices page."));
    }

    void apply() {
        const Device* device = findByName(config().devices, m_silent->name);
        if (!device || config().targetOf(*device) != m_silent->target)
            return messages().inform(tr("The device's settings have changed since this was found."), Tone::Warning);
        const auto index = static_cast<std::size_t>(device - config().devices.data());
        if (!report(document().edit(tr("Apply the settings that work"), [&](Configuration& next) {
                applyWayIn(next, index, *m_slave);
                return Result<>();
            })))
            return;
        m_asked.reset();
        forget();
        document().selectDevice(index);
        engine().setPolling(true);
        Q_EMIT m_workspace.pageRequested(PageId::RegisterTable);
    }

    void use(const Device& device) {
        adoptAndPoll(m_workspace, *this, tr("Add the identified device"), device, m_slave->link);
    }

    std::optional<Connection> m_asked; // by another page
    std::optional<SilentDevice> m_silent;
    Goal m_goal = Goal::Anything;
    std::shared_ptr<const KnownDevices> m_known;
    std::optional<FoundSlave> m_slave;
    std::optional<IdentifiedDevice> m_found;
    Form<Connection>* m_form = makeConnectionForm();
    IdentityView* m_view = new IdentityView;
    ComboBox* m_models = new ComboBox;
    QPushButton* m_identify;
    QPushButton* m_use;
    QPushButton* m_accept;
    QPushButton* m_plain;
    QPushButton* m_reject;
    QPushButton* m_thorough;
    QPushButton* m_apply;
};

} // namespace

Page* makeIdentifyPage(Workspace& workspace) {
    return new IdentifyPage(workspace);
}

} // namespace coilbox::ui
