#include "files/recording/alarm_list.h"
#include "files/recording/store.h"

#include <QDir>
#include <QFileInfo>
#include <QUrl>

namespace coilbox {
namespace {

// What a file name cannot hold is written as %2F and the like, so that different names stay different.
QString nameInAPath(const std::string& device) {
    QString name;
    for (const QChar each : QString::fromStdString(device))
        name += QStringView(u"/\\:*?\"<>|%").contains(each) ? QString::fromLatin1(QUrl::toPercentEncoding(each))
                                                            : QString(each);
    return name;
}

class PerDeviceStore final : public RecordingStore {
public:
    explicit PerDeviceStore(const QString& path) : m_common(path) {}

    Result<RecordingStore*> storeOf(const Device& device) {
        if (const auto found = m_stores.find(device.name); found != m_stores.end())
            return found->second.get();
        const QString own = nameInAPath(device.name);
        // Windows and macOS take names that differ only in case for one file.
        if (std::ranges::any_of(m_stores, [&own](const auto& each) {
                return nameInAPath(each.first).compare(own, Qt::CaseInsensitive) == 0;
            }))
            return fail(ProblemId::CannotWrite,
                        say("the name \"%1\" differs from another device's only in case", device.name));
        const QString suffix = m_common.suffix().isEmpty() ? QString() : u'.' + m_common.suffix();
        return openRecording(m_common.dir().filePath(m_common.completeBaseName() + u'-' + own + suffix),
                             {.devices = {device}})
            .map([&](std::unique_ptr<RecordingStore> store) {
                return (m_stores[device.name] = std::move(store)).get();
            });
    }

    Result<> write(std::span<const MarkedSample> samples) override {
        std::map<std::string, std::vector<MarkedSample>> byDevice;
        for (const MarkedSample& each : samples)
            byDevice[each.sample.device->name].push_back(each);
        Result<> result;
        for (const auto& entry : byDevice) {
            const std::vector<MarkedSample>& own = entry.second;
            const Result<> written = storeOf(*own.front().sample.device).and_then([&own](RecordingStore* store) {
                return store->write(own);
            });
            result = result ? written : result;
        }
        return result;
    }

    // One list for the plant, since a device that is watched need not have a file.
    Result<> writeAlarms(std::span<const AlarmEvent> events) override {
        return appendAlarms(alarmListBeside(m_common.filePath()), events);
    }

    std::optional<Problem> omission() const override {
        for (const auto& [name, store] : m_stores) {
            if (store->omission())
                return store->omission();
        }
        return std::nullopt;
    }

private:
    QFileInfo m_common;
    std::map<std::string, std::unique_ptr<RecordingStore>> m_stores;
};

} // namespace

Result<std::unique_ptr<RecordingStore>> openRecordingPerDevice(const QString& path, const Configuration& config) {
    auto stores = std::make_unique<PerDeviceStore>(path);
    for (const Device& device : config.devices) {
        if (hasRecordedRegisters(device))
            COILBOX_TRY(stores->storeOf(device));
    }
    return stores;
}

} // namespace coilbox
