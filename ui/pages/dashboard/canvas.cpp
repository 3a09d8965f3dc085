#include "pages/dashboard/canvas.h"

#include "pages/dashboard/item_placing.h"
#include "registers/presentation.h"
#include "style/text.h"
#include "widgets/inline_editor.h"
#include "widgets/trend_plot.h"

#include <QColor>
#include <QFileInfo>
#include <QHelpEvent>
#include <QImageReader>
#include <QLineF>
#include <QPen>
#include <QPoint>
#include <QSize>
#include <QTransform>

namespace coilbox::ui {
namespace {

constexpr int handleSize = 10;
constexpr int largestCoordinate = 10'000;
constexpr int largestImageSide = 2000;

int snapped(double coordinate, int least) {
    return std::clamp(static_cast<int>(std::lround(coordinate / gridStep)) * gridStep, least, largestCoordinate);
}

QRect shifted(const QRect& place, const QPointF& by, bool resizes) {
    if (resizes)
        return {place.topLeft(),
                QSize(snapped(place.width() + by.x(), gridStep), snapped(place.height() + by.y(), gridStep))};
    return {QPoint(snapped(place.x() + by.x(), 0), snapped(place.y() + by.y(), 0)), place.size()};
}

} // namespace

Canvas::Canvas(Workspace& workspace) : m_workspace(workspace) {
    setObjectName("dashboard");
    setAccessibleName(tr("Dashboard"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumSize(300, 200);
    m_repaint.setSingleShot(true);
    connect(&m_repaint, &QTimer::timeout, this, qOverload<>(&QWidget::update));
    connect(&workspace.engine, &EngineProxy::valuesChanged, this, [this] {
        if (isVisible() && (!m_repaint.isActive() || m_repaint.remainingTime() > 100))
            m_repaint.start(100);
    });
    connect(&workspace.document, &Document::changed, this, [this] {
        m_images.clear();
        m_scaledImages.clear();
        fitToItems();
        m_drag.reset();
        if (m_editor)
            m_editor->hide();
        update();
    });
}

void Canvas::setEditing(bool editing) {
    // The panel that opens must not shrink the items under the pointer, so the canvas keeps its size and scrolls.
    m_keptScale = editing && isVisible() ? std::optional(scale()) : std::nullopt;
    m_editing = editing;
    fitToItems();
    select(SIZE_MAX);
}

void Canvas::select(std::size_t index) {
    Q_EMIT aboutToSelectOrMove();
    m_selected = index;
    update();
    Q_EMIT selectionChanged();
}

QSize Canvas::extentOfItems() const {
    QSize extent(0, 0);
    for (const DashboardItem& item : items())
        extent = extent.expandedTo({item.x + item.width, item.y + item.height});
    return extent;
}

void Canvas::fitToItems() {
    setMinimumSize((extentOfItems() * m_keptScale.value_or(0)).expandedTo({300, 200}));
}

double Canvas::scale() const {
    if (m_keptScale)
        return *m_keptScale;
    const QSize extent = extentOfItems().expandedTo(usualSize);
    return std::min(static_cast<double>(width()) / extent.width(),
                    static_cast<double>(height() + lentHeight()) / extent.height());
}

QRect Canvas::geometryOf(std::size_t index) const {
    return QTransform::fromScale(scale(), scale())
        .mapRect(m_drag && index == m_selected ? m_drag->place : placeOf(items()[index]));
}

std::size_t Canvas::itemAt(const QPointF& point) const {
    const QPoint unscaled = (point / scale()).toPoint();
    for (std::size_t index = items().size(); index-- > 0;) {
        if (placeOf(items()[index]).contains(unscaled) && (m_editing || items()[index].showsRegisters()))
            return index;
    }
    return SIZE_MAX;
}

bool Canvas::isOnHandle(const QPointF& point) const {
    return m_editing && selected() &&
           (point - geometryOf(m_selected).bottomRight()).manhattanLength() <= 1.5 * handleSize;
}

ItemState Canvas::stateOf(const DashboardItem& item) const {
    const Configuration& config = m_workspace.document.config();
    const Register* reg = item.registers[0] ? config.registerAt(*item.registers[0]) : nullptr;
    if (!item.showsRegisters())
        return {};
    if (item.kind == ItemKind::Trend) {
        for (const std::optional<RegisterRef>& ref : item.registers) {
            if (ItemState state = stateOf({.registers = {ref}}); ref && !state.number)
                return state;
        }
        return {};
    }
    if (!reg)
        return {toQt(item.text.empty() && item.registers[0] ? item.registers[0]->text() : item.text),
                {},
                {"—", item.registers[0] ? tr("none or several there") : tr("no register"), Tone::Error}};
    const Reading& reading = m_workspace.engine.value(reg->id).reading;
    const bool canBeSet =
        config.general.canSet(reg->location.table) && (!reg->readOnly || config.general.mode == Mode::Slave);
    const Device& device = config.deviceNamed(item.registers[0]->device);
    const std::string name = (config.devices.size() > 1 ? device.name + ": " : "") +
                             (reg->name.empty() ? device.placeText(reg->location) : reg->name);
    ItemState state{toQt(item.text.empty() ? name : item.text), toQt(reg->unit),
                    lookOf(*reg, {reading}, config.general.mode), plottedValue(*reg, reading),
                    canBeSet && (item.kind == ItemKind::Switch || (item.kind == ItemKind::Value && item.writable))};
    const auto positions = item.kind == ItemKind::Switch ? switchPositionsOf(*reg) : std::nullopt;
    state.isOn = state.number && (positions ? *reading.value != positions->front() : *state.number != 0);
    if ((item.kind == ItemKind::Lamp || item.kind == ItemKind::Switch) && state.number && isOnOrOff(reg->format) &&
        !valueName(*reg, *reading.value))
        state.look.value = *state.number != 0 ? tr("On") : tr("Off");
    const bool hasScale = item.kind == ItemKind::Bar || item.kind == ItemKind::Dial;
    if (hasScale && state.number && !state.look.wash && (*state.number - item.low) * (*state.number - item.high) > 0) {
        state.look.status = tr("off scale");
        state.look.wash = Tone::Warning;
    }
    return state;
}

void Canvas::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    if (m_editing)
        paintGrid(painter);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter.scale(scale(), scale());
    for (std::size_t index = 0; index < items().size(); ++index) {
        DashboardItem item = items()[index];
        if (m_drag && index == m_selected)
            setPlace(item, m_drag->place);
        paintItem(painter, item, stateOf(item));
        if (item.kind == ItemKind::Trend)
            paintTrend(painter, item, index);
        else if (item.kind == ItemKind::Image)
            paintImage(painter, item);
    }
    painter.resetTransform();
    if (!selected() || !(m_editing || (hasFocus() && stateOf(items()[m_selected]).takesWrites)))
        return;
    const QRect frame = geometryOf(m_selected);
    painter.setPen(QPen(inkColor(Tone::Accent), 2));
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(frame.adjusted(1, 1, -1, -1), m_editing ? 0 : 8, m_editing ? 0 : 8);
    if (m_editing)
        painter.fillRect(QRect(frame.bottomRight() - QPoint(handleSize, handleSize), frame.bottomRight()),
                         inkColor(Tone::Accent));
}

void Canvas::paintGrid(QPainter& painter) const {
    QColor ink = inkColor(Tone::Muted);
    ink.setAlpha(35);
    painter.setPen(ink);
    const double pitch = std::max(2 * gridStep * scale(), 4.0);
    for (int line = 0; line * pitch < std::max(width(), height()); ++line) {
        painter.drawLine(QLineF(line * pitch, 0, line * pitch, height()));
        painter.drawLine(QLineF(0, line * pitch, width(), line * pitch));
    }
}

void Canvas::paintTrend(QPainter& painter, const DashboardItem& item, std::size_t index) {
    TrendPlot*& plot = m_plots[index];
    if (!plot) {
        plot = new TrendPlot;
        plot->setParent(this);
        plot->hide();
    }
    std::vector<PlottedTrace> traces;
    for (const std::optional<RegisterRef>& ref : item.registers) {
        if (ref)
            traces.push_back(m_workspace.traces.traceOf(*ref, traces.size()));
    }
    const QRect place = placeOf(item).adjusted(4, stateOf(item).label.isEmpty() ? 4 : 28, -4, -4);
    const bool running = m_workspace.engine.status().running;
    if (running && !m_repaint.isActive())
        m_repaint.start(250); // time goes on when no value comes
    plot->setTraces(traces);
    plot->showLatest(static_cast<double>(m_workspace.document.config().display->trendSpan.count()), running);
    plot->fitValueAxes();
    painter.drawPixmap(place, plot->toPixmap(place.width(), place.height(), scale() * devicePixelRatioF()));
}

void Canvas::paintImage(QPainter& painter, const DashboardItem& item) {
    if (!m_images.contains(item.image)) {
        QImageReader reader(QFileInfo(m_workspace.document.path()).dir().filePath(toQt(item.image)));
        if (const QSize size = reader.size();
            std::max(size.width(), size.height()) > largestImageSide || reader.format() == "svg")
            reader.setScaledSize(size.scaled(largestImageSide, largestImageSide, Qt::KeepAspectRatio));
        m_images[item.image] = item.image.empty() ? QImage() : reader.read();
    }
    const QImage& image = m_images[item.image];
    const QRect place = placeOf(item).adjusted(4, 4, -4, -4);
    QRect target({}, image.size().scaled(place.size(), Qt::KeepAspectRatio));
    target.moveCenter(place.center());
    QImage& scaled = m_scaledImages[item.image];
    if (const QSize size = (target.size() * scale() * devicePixelRatioF()).boundedTo(image.size());
        !image.isNull() && scaled.size() != size)
        scaled = image.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    painter.drawImage(target, scaled);
    painter.setFont(font());
    painter.setPen(inkColor(item.image.empty() ? Tone::Muted : Tone::Error));
    if (image.isNull())
        painter.drawText(place, Qt::AlignCenter | Qt::TextWordWrap,
                         item.image.empty() ? tr("No image is chosen") : tr("Cannot read %1").arg(toQt(item.image)));
}

bool Canvas::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip) {
        const std::size_t index = itemAt(static_cast<QHelpEvent*>(event)->pos());
        const auto& ref = index < items().size() ? items()[index].registers[0] : std::nullopt;
        const Register* reg = ref ? m_workspace.document.config().registerAt(*ref) : nullptr;
        const auto problem = reg ? m_workspace.engine.value(reg->id).reading.problem : nullptr;
        setToolTip(problem ? problemTip(*problem) : ref ? plainTip(toQt(ref->text())) : QString());
    }
    return QWidget::event(event);
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton)
        return;
    const bool resizes = isOnHandle(event->position());
    if (!resizes)
        select(itemAt(event->position()));
    if (m_editing && selected())
        m_drag = Drag{event->position(), resizes, placeOf(items()[m_selected])};
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    const std::size_t index = itemAt(event->position());
    const bool reacts = index < items().size() && (m_editing || stateOf(items()[index]).takesWrites);
    setCursor(isOnHandle(event->position()) ? Qt::SizeFDiagCursor
              : !reacts                     ? Qt::ArrowCursor
              : m_editing                   ? Qt::SizeAllCursor
                                            : Qt::PointingHandCursor);
    if (!m_drag)
        return;
    m_drag->place =
        shifted(placeOf(items()[m_selected]), (event->position() - m_drag->from) / scale(), m_drag->resizes);
    update();
}

void Canvas::mouseReleaseEvent(QMouseEvent* event) {
    if (const std::optional<Drag> drag = std::exchange(m_drag, std::nullopt))
        moveSelected(drag->place);
    else if (event->button() == Qt::LeftButton && !m_editing && selected() && itemAt(event->position()) == m_selected &&
             items()[m_selected].kind == ItemKind::Switch)
        operate();
}

// A switch has acted on the first click already, and must not go back on the second.
void Canvas::mouseDoubleClickEvent(QMouseEvent*) {
    if (m_editing || !selected())
        return;
    if (items()[m_selected].kind == ItemKind::Switch)
        select(SIZE_MAX);
    else
        operate();
}

void Canvas::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const QPointF by(key == Qt::Key_Right  ? gridStep
                     : key == Qt::Key_Left ? -gridStep
                                           : 0,
                     key == Qt::Key_Down ? gridStep
                     : key == Qt::Key_Up ? -gridStep
                                         : 0);
    if (selected() && m_editing && !by.isNull())
        moveSelected(shifted(placeOf(items()[m_selected]), by, event->modifiers().testFlag(Qt::ShiftModifier)));
    else if (selected() && !m_editing && (key == Qt::Key_Space || key == Qt::Key_Return) && !event->isAutoRepeat())
        operate();
    else if (selected() && !m_editing && key != Qt::Key_Space && typesCharacter(*event))
        beginTyping(*event);
    else
        QWidget::keyPressEvent(event);
}

// Tab goes through the items that can be worked, and then on to the buttons.
bool Canvas::focusNextPrevChild(bool next) {
    std::size_t index = selected() ? m_selected : next ? SIZE_MAX : items().size();
    do {
        index = next ? index + 1 : index - 1;
    } while (index < items().size() && !m_editing && !stateOf(items()[index]).takesWrites);
    if (!hasFocus() || index >= items().size())
        return QWidget::focusNextPrevChild(next);
    select(index);
    return true;
}

void Canvas::moveSelected(const QRect& place) {
    Q_EMIT aboutToSelectOrMove();
    m_workspace.document.editDisplay(tr("Move the item"),
                                     [&](Display& display) { setPlace(display.dashboard[m_selected], place); });
    update();
}

void Canvas::operate() {
    const DashboardItem& item = items()[m_selected];
    const ItemState state = stateOf(item);
    if (state.takesWrites && item.kind == ItemKind::Switch && state.number)
        return Q_EMIT toggleRequested(*item.registers[0]);
    openEditor();
}

void Canvas::beginTyping(QKeyEvent& first) {
    openEditor();
    if (m_editor && m_editor->isVisible())
        QCoreApplication::sendEvent(m_editor, &first);
}

void Canvas::openEditor() {
    const DashboardItem& item = items()[m_selected];
    const ItemState state = stateOf(item);
    if (!state.takesWrites)
        return;
    const RegisterRef target = *item.registers[0];
    const QRect place = geometryOf(m_selected);
    m_editor = openInlineEditor(this, place.adjusted(6, place.height() / 3, -6, -6),
                                state.number ? state.look.value : QString(),
                                [this, target](const QString& text) { Q_EMIT writeRequested(target, text); });
}

} // namespace coilbox::ui
