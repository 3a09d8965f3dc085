#include "files/library/device_library.h"

#include "files/import/register_parts.h"
#include "files/library/sunspec_models.h"
#include "files/maps/adding.h"
#include "files/text_file.h"
#include "registers/values/text.h"

#include <QDirIterator>
#include <QRegularExpression>

namespace coilbox {
namespace {

Result<QStringList> filesIn(const QString& folder, const QStringList& patterns) {
    if (!QFileInfo(folder).isDir())
        return fail(Problem(ProblemId::CannotRead, say("it is no folder")).at(folder.toStdString()));
    QStringList paths;
    std::size_t seen = 0;
    for (QDirIterator each(folder, QDir::Files | QDir::Dirs | QDir::NoDotAndDotDot, QDirIterator::Subdirectories);
         each.hasNext();) {
        const QFileInfo file(each.next());
        if (++seen > mostFilesInAFolder)
            return fail(
                Problem(ProblemId::OverLimit, say("files in a folder"), mostFilesInAFolder).at(folder.toStdString()));
        if (file.isFile() && QDir::match(patterns, file.fileName()))
            paths << file.filePath();
    }
    paths.sort();
    return paths;
}

// "maps/Eastron/SDM 630.csv" gives "eastron-sdm-630".
std::string keyOfFile(const QString& folder, const QString& path) {
    static const QRegularExpression suffix(QStringLiteral(R"((\.mbmap)?\.\w+$)"));
    static const QRegularExpression between(QStringLiteral(R"([/\s]+)"));
    return QDir(folder).relativeFilePath(path).remove(suffix).replace(between, "-").toLower().toStdString();
}

// A map with an open question is left out, since nobody has answered it.
Result<DeviceProfile> profileOfMap(const std::string& key, const QString& path) {
    Result<WholeMap> map =
        loadMapFile(path).and_then([&path](const MapFile& file) { return inFile(path, importWhole(file, {})); });
    COILBOX_TRY(map);
    if (map->devices.size() > 1)
        return fail(Problem(ProblemId::BadMapFile, say("one device's map"), say("it has several slaves"))
                        .at(path.toStdString()));
    const std::string name = map->devices.front().about.name;
    Configuration config;
    COILBOX_TRY(inFile(path, addImported(std::move(map->devices), config, 0, {.slaveId = true})));
    DeviceProfile profile{.key = key,
                          .model = oneLine(name.empty() ? QFileInfo(path).completeBaseName().toStdString() : name, 150),
                          .kind = say("From your folder"),
                          .sources = {path.toStdString()},
                          .device = std::move(config.devices.front())};
    profile.family = key;
    profile.device.name = profile.model;
    profile.checks = checksByUnit(profile.device.model.registers);
    for (const Problem& remark : map->remarks) {
        if (profile.note.empty() && weightOf(remark) == Ambiguity::Weight::Warning)
            profile.note = remark.phrase();
    }
    return profile;
}

Result<> addMaps(const QString& folder, DeviceLibrary& library) {
    const Result<QStringList> paths = filesIn(
        folder, {"*.csv", "*.tsv", "*.xlsx", "*.ods", "*.xls", "*.yaml", "*.yml", "*.mbmap", "*.mbmap.json", "*.mbc"});
    COILBOX_TRY(paths);
    for (const QString& path : *paths) {
        std::string key = keyOfFile(folder, path);
        while (findProfile(library.known, key))
            key.insert(0, "my-");
        if (Result<DeviceProfile> profile = profileOfMap(key, path))
            library.known.profiles.push_back(std::move(*profile));
        else
            library.warnings.push_back(profile.error());
    }
    return {};
}

Result<> addModels(const QString& folder, DeviceLibrary& library) {
    const Result<QStringList> paths = filesIn(folder, {"model_*.json"});
    COILBOX_TRY(paths);
    for (const QString& path : *paths) {
        Result<SunSpecModels> model = inFile(path, readTextFile(path).and_then(parseSunSpecJson));
        if (model)
            library.known.models.merge(*model);
        else
            library.warnings.push_back(model.error());
    }
    return {};
}

Result<> addBuiltIn(KnownDevices& known) {
    Result<SunSpecModels> models = readTextFile(":/library/sunspec.txt").and_then(parseSunSpecTable);
    COILBOX_TRY(models);
    known.models = std::move(*models);
    for (const QFileInfo& file : QDir(":/library/profiles").entryInfoList(QDir::Files, QDir::Name)) {
        Result<DeviceProfile> profile =
            inFile(file.filePath(), readTextFile(file.filePath()).and_then([&file](const std::string& text) {
                return parseProfile(file.baseName().toStdString(), text);
            }));
        COILBOX_TRY(profile);
        profile->isBuiltIn = true;
        known.profiles.push_back(std::move(*profile));
    }
    return {};
}

} // namespace

Result<DeviceLibrary> loadDeviceLibrary(const LibraryFolders& folders) {
    DeviceLibrary library;
    COILBOX_TRY(addBuiltIn(library.known));
    if (!folders.maps.isEmpty())
        COILBOX_TRY(addMaps(folders.maps, library));
    if (!folders.sunSpecModels.isEmpty())
        COILBOX_TRY(addModels(folders.sunSpecModels, library));
    return library;
}

Result<const DeviceProfile*> findProfile(const KnownDevices& known, std::string_view key) {
    const auto found = std::ranges::find(known.profiles, lowered(key), &DeviceProfile::key);
    if (found == known.profiles.end())
        return fail(ProblemId::UnknownName, say("device in the library"), key);
    return &*found;
}

} // namespace coilbox
