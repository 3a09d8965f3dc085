#include "forms/interface_fields.h"
#include "pages/catalogue.h"
#include "pages/form_page.h"
#include "style/text.h"

#include <QComboBox>
#include <QPushButton>

namespace coilbox::ui {
namespace {

class InterfacePage final : public FormPage<Interface> {
    Q_DECLARE_TR_FUNCTIONS(InterfacePage)
public:
    InterfacePage(Workspace& workspace, Side side) : FormPage(workspace, interfaceFields(), 2, side), m_side(side) {
        addApplyAndReset();
        form.foldSections({"Modem", "Timing", "Network", "Line"});
        addButton(tr("Add Interface"), "add", [this] { add(); });
        m_delete = addButton(tr("Delete Interface"), "delete", [this] {
            report(document().edit(tr("Delete interface"),
                                   [this](Configuration& next) { return next.removeInterface(m_side, index()); }));
        });
        m_picker->setObjectName("interface");
        m_picker->setAccessibleName(tr("Interface"));
        m_header->addWidget(m_picker);
        connect(m_picker, &QComboBox::activated, this, [this](int chosen) {
            m_index = chosen;
            refresh();
        });
    }

    void refresh() override {
        QStringList names;
        for (const Interface& each : interfaces())
            names << toQt(each.name) + ": " + translated(each.phrase());
        m_picker->setItems(names, index());
        m_picker->setVisible(names.size() > 1);
        m_delete->setVisible(names.size() > 1);
        FormPage::refresh();
    }

private:
    const std::vector<Interface>& interfaces() const { return config().interfaces(m_side); }
    std::size_t index() const { return std::min(m_index, interfaces().size() - 1); }
    std::string subject() const override { return saved().name; }
    bool exists(const std::string& name) const override { return findByName(config().interfaces(m_side), name); }
    void showSubject(const std::string& name) override {
        m_index = findByName(interfaces(), name) - interfaces().data();
        refresh();
    }
    Interface saved() const override { return interfaces()[index()]; }
    Result<> store(Configuration& next, const Interface& draft) override {
        next.replaceInterface(m_side, index(), draft);
        return {};
    }

    void add() {
        Interface added = defaultInterface(m_side);
        added.name = unusedName(interfaces(), "Interface");
        const auto portTaken = [&](const Interface& each) { return each.endpoint.port == added.endpoint.port; };
        while (m_side == Side::ToMaster && std::ranges::any_of(interfaces(), portTaken))
            ++added.endpoint.port;
        m_index = interfaces().size();
        // It would listen at once, on a port that the user has not chosen yet.
        const bool stops = m_side == Side::ToMaster && engine().status().running;
        if (stops)
            engine().setRunning(false);
        report(document().edit(tr("Add interface"),
                               [&](Configuration& next) {
                                   next.interfaces(m_side).push_back(added);
                                   return Result<>();
                               }),
               m_side == Side::ToSlave ? tr("Added. Choose it for a device on the Devices page.")
               : stops                 ? tr("Added. Set it up, then press Run again.")
                                       : tr("Added."));
    }

    Side m_side;
    std::size_t m_index = 0;
    ComboBox* m_picker = new ComboBox;
    QPushButton* m_delete;
};

} // namespace

Page* makeInterfacePage(Workspace& workspace, Side side) {
    return new InterfacePage(workspace, side);
}

} // namespace coilbox::ui
