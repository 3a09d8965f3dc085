#pragma once

#include "config/display.h"
#include "pages/dashboard/item_painter.h"
#include "pages/workspace.h"

#include <QPointer>

#include <QEvent>
#include <QImage>
#include <QKeyEvent>
#include <QMouseEvent>
#include <QPaintEvent>
#include <QPainter>
#include <QPointF>
#include <QRect>
#include <QTimer>

namespace coilbox::ui {

class TrendPlot;

// Draws the dashboard, scaled to fit. In edit mode items are moved and resized; otherwise they are operated.
class Canvas : public QWidget {
    Q_OBJECT
public:
    explicit Canvas(Workspace& workspace);

    void setEditing(bool editing);
    std::optional<std::size_t> selected() const {
        return m_selected < items().size() ? std::optional(m_selected) : std::nullopt;
    }
    void select(std::size_t index);
    // Where the item is in the widget.
    QRect geometryOf(std::size_t index) const;
    ItemState stateOf(const DashboardItem& item) const;
    // What a message below has taken of its height. Items keep their size, or a click could land on a neighbour.
    std::function<int()> lentHeight = [] { return 0; };

Q_SIGNALS:
    void aboutToSelectOrMove();
    void selectionChanged();
    void writeRequested(const coilbox::RegisterRef& target, const QString& shownValue);
    void toggleRequested(const coilbox::RegisterRef& target);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool focusNextPrevChild(bool next) override;

private:
    struct Drag {
        QPointF from;
        bool resizes;
        QRect place;
    };

    const std::vector<DashboardItem>& items() const { return m_workspace.document.config().display->dashboard; }
    double scale() const;
    QSize extentOfItems() const;
    void fitToItems();
    std::size_t itemAt(const QPointF& point) const;
    bool isOnHandle(const QPointF& point) const;
    void paintGrid(QPainter& painter) const;
    void paintTrend(QPainter& painter, const DashboardItem& item, std::size_t index);
    void paintImage(QPainter& painter, const DashboardItem& item);
    void moveSelected(const QRect& place);
    void operate();
    void openEditor();
    void beginTyping(QKeyEvent& first);

    Workspace& m_workspace;
    bool m_editing = false;
    std::size_t m_selected = SIZE_MAX;
    std::optional<Drag> m_drag;
    std::map<std::size_t, TrendPlot*> m_plots;
    std::map<std::string, QImage> m_images;
    std::map<std::string, QImage> m_scaledImages;
    std::optional<double> m_keptScale;
    QPointer<QWidget> m_editor;
    QTimer m_repaint;
};

} // namespace coilbox::ui
