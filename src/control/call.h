#pragma once

#include "files/json_line.h"

#include <QJsonObject>

#include <QJsonValue>

namespace coilbox {

struct Subscription {
    bool changes = false;
    bool writes = false;
};

// One request of a client. Exactly one answer is given for it, now or later.
struct Call {
    QJsonObject params;
    std::shared_ptr<Subscription> subscription;
    std::function<void(const Result<std::string>& json)> answer;
};

// A parameter as the text that a setting would take.
std::string textOf(const QJsonValue& value);
std::string jsonArray(std::span<const std::string> items);

} // namespace coilbox
