#include "models/known_library.h"
#include "pages/catalogue.h"
#include "pages/exploring/adopting.h"
#include "pages/exploring/connection_form.h"
#include "style/text.h"
#include "widgets/tables.h"

#include <QDir>
#include <QFileDialog>
#include <QShowEvent>

namespace coilbox::ui {
namespace {

class LibraryPage final : public Page {
    Q_DECLARE_TR_FUNCTIONS(LibraryPage)
public:
    explicit LibraryPage(Workspace& workspace) : Page(workspace) {
        m_search->setObjectName("search");
        m_about->setObjectName("about-profile");
        m_about->setTextInteractionFlags(Qt::TextSelectableByMouse);
        m_profiles->setSelectionMode(QAbstractItemView::SingleSelection);
        auto* grid = new QGridLayout;
        grid->addWidget(m_search, 0, 0);
        grid->addWidget(m_profiles, 1, 0, 2, 1);
        grid->addWidget(m_about->wrapped(), 0, 1, 2, 1, Qt::AlignTop);
        grid->addWidget(m_registers, 2, 1);
        grid->setRowStretch(2, 1);
        grid->setColumnStretch(0, 1);
        grid->setColumnStretch(1, 1);
        m_content->addLayout(grid, 1);
        m_content->addWidget(m_form);
        m_poll = addButton(tr("Poll This Device"), "poll", [this] { poll(); });
        m_simulate = addButton(tr("Simulate"), "run", [this] { simulate(); });
        m_simulate->setToolTip(tr("Serve plausible values to masters on this computer, on TCP port 1502"));
        auto* folders = new QPushButton(tr("My Folders"));
        folders->setMenu(m_folderMenu);
        addBesideButtons(folders);
        setFocusProxy(m_search);

        connect(m_folderMenu, &QMenu::aboutToShow, this, &LibraryPage::listFolders);
        connect(m_search, &QLineEdit::textChanged, this, &LibraryPage::search);
        connect(m_profiles->selectionModel(), &QItemSelectionModel::selectionChanged, this, &LibraryPage::showProfile);
        connect(m_form, &FormBase::edited, this, [this] { report(m_form->check()); });
        connect(m_form, &FormBase::confirmed, m_poll, &QPushButton::click);
    }

    void refresh() override {
        const Device& device = document().device();
        m_form->load({config().interfaceOf(device), {.slaveId = device.slaveId}}, m_form->edits());
    }

protected:
    void showEvent(QShowEvent* event) override {
        Page::showEvent(event);
        if (!event->spontaneous())
            load();
    }

private:
    const DeviceProfile* chosen() const {
        const std::vector<int> rows = selectedRowsOf(m_profiles);
        return rows.empty() ? nullptr : m_shown[rows.front()];
    }

    void load() {
        const std::string key = chosen() ? chosen()->key : "";
        m_profileModel.replace(m_shown, {});
        m_library = loadUsersLibrary();
        search();
        if (const auto same = std::ranges::find(m_shown, key, &DeviceProfile::key); same != m_shown.end())
            m_profiles->selectRow(static_cast<int>(same - m_shown.begin()));
        m_profiles->resizeColumnsToContents();
        messages().clear();
        if (!m_library.warnings.empty())
            messages().explain(m_library.warnings.front(), Tone::Warning,
                               tr("Files that are left out: %1.").arg(m_library.warnings.size()));
    }

    void search() {
        std::vector<const DeviceProfile*> found;
        for (const DeviceProfile& profile : m_library.known.profiles) {
            if (matchesSearch(profile, m_search->text().toStdString(), translated(profile.kind).toStdString()))
                found.push_back(&profile);
        }
        m_profiles->clearSelection();
        m_profileModel.replace(m_shown, std::move(found));
        m_profiles->selectRow(0);
        showProfile();
    }

    void showProfile() {
        const DeviceProfile* profile = chosen();
        m_poll->setEnabled(profile != nullptr);
        m_simulate->setEnabled(profile != nullptr);
        m_registerModel.replace(m_defined, profile ? profile->device.model.registers : std::vector<Register>());
        m_registers->resizeColumnsToContents();
        if (!profile)
            return m_about->setText(
                tr("No device has these words. Identify guesses the types of one that is not here."));
        QStringList lines{profile->isBuiltIn ? tr("This profile is read-only, and has not been tried on hardware.")
                                             : tr("This map is from your own folder. It is polled read-only.")};
        if (profile->device.slaveId != Device().slaveId)
            lines << tr("Its usual slave ID is %1.").arg(profile->device.slaveId);
        if (!profile->note.empty())
            lines << translated(profile->note);
        for (const std::string& source : profile->sources)
            lines << tr("Source: %1").arg(toQt(source));
        m_about->setText(lines.join(u'\n'));
    }

    void poll() {
        if (!report(m_form->check()))
            return;
        Device device = polledDevice(*chosen());
        device.slaveId = m_form->draft().device.slaveId;
        const Interface link = m_form->draft().link;
        if (document().mode() == Mode::Master)
            adoptAndPoll(m_workspace, *this, tr("Add a device from the library"), device, link);
        else
            Q_EMIT m_workspace.startRequested({.toSlaves = {link}, .devices = {std::move(device)}}, MadeOf::UsersWork);
    }

    void simulate() {
        Q_EMIT m_workspace.startRequested({.general = {Mode::Slave}, .devices = {simulatedDevice(*chosen())}},
                                          MadeOf::Defaults);
    }

    void listFolders() {
        m_folderMenu->clear();
        addFolder(&LibraryFolders::maps, tr("Choose a Folder of Maps…"));
        addFolder(&LibraryFolders::sunSpecModels, tr("Choose a Folder of SunSpec Models…"));
    }

    void addFolder(QString LibraryFolders::*folder, const QString& title) {
        const auto set = [this, folder](const QString& path) {
            LibraryFolders folders = libraryFolders();
            folders.*folder = path;
            setLibraryFolders(folders);
            load();
        };
        const QString present = libraryFolders().*folder;
        m_folderMenu->addAction(title, this, [this, title, present, set] {
            if (const QString path = QFileDialog::getExistingDirectory(this, title, present); !path.isEmpty())
                set(path);
        });
        if (!present.isEmpty())
            m_folderMenu->addAction(tr("Stop Using %1").arg(QDir::toNativeSeparators(present).replace(u'&', "&&")),
                                    this, [set] { set({}); });
    }

    DeviceLibrary m_library;
    std::vector<const DeviceProfile*> m_shown;
    std::vector<Register> m_defined;
    ListModel m_profileModel{{{tr("Vendor")}, {tr("Model")}, {tr("Kind")}}, [this](int row, int column) {
                                 const DeviceProfile& each = *m_shown[row];
                                 return Cell{column == 2 ? translated(each.kind)
                                                         : toQt(column == 0 ? each.vendor : each.model)};
                             }};
    ListModel m_registerModel{
        {{tr("Name")}, {tr("Unit")}, {tr("Type")}, {tr("Address")}}, [this](int row, int column) {
            const Register& reg = m_defined[row];
            const std::array texts{reg.name, reg.unit, typeName(reg.format), describe(reg.location)};
            return Cell{toQt(texts.at(column))};
        }};
    QTableView* m_profiles = makeView(m_profileModel, "profiles", tr("Devices of the library"));
    QTableView* m_registers = makeView(m_registerModel, "profile-registers", tr("Its registers"));
    QLineEdit* m_search = makeFilterField(tr("Search by vendor, model or kind"));
    Label* m_about = new Label;
    Form<Connection>* m_form = makeConnectionForm();
    QMenu* m_folderMenu = new QMenu(this);
    QPushButton* m_poll;
    QPushButton* m_simulate;
};

} // namespace

Page* makeLibraryPage(Workspace& workspace) {
    return new LibraryPage(workspace);
}

} // namespace coilbox::ui
