#pragma once

#include "config/configuration.h"
#include "models/source_file.h"

#include <QUndoStack>

namespace coilbox {
struct ConfigurationFile;
}

namespace coilbox::ui {

// The open configuration, its file and its undo history. It always holds a configuration that passes its checks.
class Document : public QObject {
    Q_OBJECT
public:
    Document();

    const Configuration& config() const { return *m_config; }
    const std::shared_ptr<const Configuration>& shared() const { return m_config; }
    const General& general() const { return m_config->general; }
    Mode mode() const { return m_config->general.mode; }

    // The device that the pages show.
    const Device& device() const { return m_config->devices[m_device]; }
    std::size_t deviceIndex() const { return m_device; }
    void selectDevice(std::size_t index);

    // One undo step. If the change or the checks fail, nothing changes.
    Result<> edit(const QString& description, const std::function<Result<>(Configuration&)>& change);
    Result<> editDevice(const QString& description, const std::function<Result<>(Device&)>& change);
    Result<> editDisplay(const QString& description, const std::function<void(Display&)>& change);
    void replace(Configuration configuration, SourceFile file = {});
    void open(const QString& path, ConfigurationFile file);

    const SourceFile& file() const { return m_file; }
    const QString& path() const { return m_file.path; }
    // Where its relative paths start. Without a file, that is the program's folder for the user's data.
    QString folder() const;
    bool isModified() const { return !m_history.isClean(); }
    void markSaved(SourceFile file);
    // For work that is in no file, although nothing has been edited.
    void markUnsaved() { m_history.resetClean(); }
    QUndoStack& history() { return m_history; }

Q_SIGNALS:
    // In this order. `changed` also comes alone, when another device is selected.
    void replaced();
    void edited();
    void changed();
    void fileStateChanged();
    // By the latest edit.
    void formulasBroken(const std::vector<coilbox::Problem>& problems);
    void openedWithWarnings(const std::vector<coilbox::Problem>& warnings);

private:
    class Difference;
    class Step;
    void show(Configuration configuration);

    std::shared_ptr<const Configuration> m_config = std::make_shared<Configuration>();
    std::size_t m_device = 0;
    SourceFile m_file;
    QUndoStack m_history;
};

} // namespace coilbox::ui
