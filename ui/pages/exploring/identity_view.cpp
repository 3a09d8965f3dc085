#include "pages/exploring/identity_view.h"

#include "registers/presentation.h"
#include "style/text.h"
#include "widgets/tables.h"

#include <QHBoxLayout>
#include <QScrollArea>

namespace coilbox::ui {
namespace {

enum IdentityColumn { NameColumn, ValueColumn, UnitColumn, TypeColumn, AddressColumn, GroupColumn };

} // namespace

IdentityView::IdentityView()
    : m_model({{tr("Name")}, {tr("Value"), true}, {tr("Unit")}, {tr("Type")}, {tr("Address")}, {tr("Remark")}},
              [this](int row, int column) { return cellAt(m_rows[row], column); }),
      m_table(makeView(m_model, "identified-values", tr("Values"))) {
    m_title->setObjectName("identity");
    m_findings->setObjectName("evidence");
    m_findings->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* texts = new QWidget;
    auto* column = new QVBoxLayout(texts);
    column->setContentsMargins(0, 0, 6, 0);
    column->addWidget(m_title->emphasised(1.2)->wrapped());
    column->addWidget(m_findings->wrapped());
    column->addStretch();
    auto* scroll = new QScrollArea;
    scroll->setWidget(texts);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(scroll, 1);
    row->addWidget(m_table, 2);
    clear();
}

void IdentityView::clear() {
    m_title->hide();
    m_findings->clear();
    m_model.replace(m_rows, {});
    m_table->hide();
}

void IdentityView::addFinding(const QString& text) {
    m_findings->setText(m_findings->text() + "• " + text + u'\n');
}

void IdentityView::showIdentity(const IdentifiedDevice& found) {
    m_isGuess = found.how == Recognition::Guess;
    const QString name = toQt(found.device.name);
    m_title->setText(m_isGuess                           ? tr("Not recognised, so the types are guesses")
                     : found.how == Recognition::SunSpec ? tr("%1, a SunSpec device").arg(name)
                     : found.isDoubtful                  ? tr("Possibly %1, on weak evidence").arg(name)
                                                         : tr("Probably %1").arg(name));
    m_title->show();
    for (const Phrase& evidence : found.evidence)
        addFinding(translated(evidence));
    if (found.how == Recognition::Library)
        addFinding(tr("No profile has been tried on hardware. Compare a value with the device's display."));
    std::vector<Row> rows;
    rows.reserve(found.values.size());
    for (std::size_t i = 0; i < found.values.size(); ++i)
        rows.push_back({found.device.model.registers[i], found.values[i].reading});
    m_model.replace(m_rows, std::move(rows));
    m_table->setColumnHidden(NameColumn, m_isGuess);
    m_table->setColumnHidden(UnitColumn, m_isGuess);
    m_table->show();
    m_table->resizeColumnsToContents();
}

Cell IdentityView::cellAt(const Row& row, int column) const {
    const Register& reg = row.reg;
    const Reading& reading = row.reading;
    switch (column) {
    case NameColumn:
        return {toQt(reg.name)};
    case ValueColumn:
        if (reading.quality == Quality::NoValue)
            return {tr("n/a"), Tone::Muted};
        if (!reading.isCurrent())
            return {keyWords(reading.qualityName()), Tone::Error};
        return {toQt(roundedText(reg, *reading.value, reading.exponent)).left(40),
                reading.quality == Quality::Good ? Tone::Plain : Tone::Warning};
    case UnitColumn:
        return {toQt(reg.unit)};
    case TypeColumn:
        return {toQt(typeName(reg.format)) + (reg.format.order == ByteOrder::Cdab ? " CDAB" : "") +
                    (m_isGuess ? "?" : ""),
                m_isGuess ? Tone::Warning : Tone::Muted};
    case AddressColumn:
        return {toQt(describe(reg.location)), Tone::Muted};
    default:
        return {toQt(m_isGuess ? reg.description : reg.group), Tone::Muted};
    }
}

} // namespace coilbox::ui
