#pragma once

#include "engine/config/display.h"
#include "models/tables/register_columns.h"

#include <QPainter>
#include <QRect>

namespace coilbox::ui {

// What an item with a register has to show.
struct ItemState {
    QString label;
    QString unit;
    ValueLook look;
    std::optional<double> number; // only while it is current
    bool takesWrites = false;
};

inline QRect placeOf(const DashboardItem& item) {
    return {item.x, item.y, item.width, item.height};
}

inline void setPlace(DashboardItem& item, const QRect& place) {
    item.x = static_cast<std::uint16_t>(place.x());
    item.y = static_cast<std::uint16_t>(place.y());
    item.width = static_cast<std::uint16_t>(place.width());
    item.height = static_cast<std::uint16_t>(place.height());
}

// Of a trend and an image, only the card is drawn here. `state` is unused without a register.
void paintItem(QPainter& painter, const DashboardItem& item, const ItemState& state);

// An item of its kind's usual size, bound to the register if there is one.
DashboardItem newItem(ItemKind kind, const Device* device = nullptr, const Register* reg = nullptr);
// Puts it at the first place where it covers no other.
void placeFreely(std::vector<DashboardItem>& dashboard, DashboardItem item);

} // namespace coilbox::ui
