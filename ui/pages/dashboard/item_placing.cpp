#include "pages/dashboard/item_placing.h"

#include "style/text.h"

#include <QCoreApplication>

namespace coilbox::ui {

DashboardItem newItem(ItemKind kind, const Device* device, const Register* reg) {
    constexpr std::array<std::array<std::uint16_t, 2>, 10> sizes{{{180, 80},
                                                                  {140, 80},
                                                                  {140, 80},
                                                                  {220, 80},
                                                                  {200, 180},
                                                                  {460, 240},
                                                                  {200, 30},
                                                                  {200, 120},
                                                                  {120, 120},
                                                                  {200, 150}}};
    const auto [width, height] = sizes[static_cast<std::size_t>(kind)];
    DashboardItem item{.kind = kind, .width = width, .height = height};
    item.color = kind == ItemKind::Lamp || kind == ItemKind::Switch ? ItemColor::Green : ItemColor::Blue;
    if (kind == ItemKind::Text)
        item.text = QCoreApplication::translate("Dashboard", "Text").toStdString();
    if (!reg || !item.showsRegisters() || !canBeReferredTo(*reg))
        return item;
    item.registers[0] = refTo(*device, *reg);
    item.low = reg->limits->minimum ? toQt(reg->limits->minimum->toString()).toDouble() : item.low;
    item.high = reg->limits->maximum ? toQt(reg->limits->maximum->toString()).toDouble() : item.high;
    return item;
}

void placeFreely(std::vector<DashboardItem>& dashboard, DashboardItem item) {
    const auto isInTheWay = [&item](const DashboardItem& other) {
        return placeOf(other).adjusted(-gridStep, -gridStep, gridStep, gridStep).intersects(placeOf(item));
    };
    for (auto other = std::ranges::find_if(dashboard, isInTheWay); other != dashboard.end() && item.y < 9000;
         other = std::ranges::find_if(dashboard, isInTheWay)) {
        const int right = other->x + other->width + gridStep;
        const bool fits = right + item.width <= usualSize.width();
        item.x = static_cast<std::uint16_t>(fits ? right : 0);
        item.y = static_cast<std::uint16_t>(item.y + (fits ? 0 : gridStep));
    }
    dashboard.push_back(std::move(item));
}

} // namespace coilbox::ui
