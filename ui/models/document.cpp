#include "models/document.h"

#include "config/formula_links.h"
#include "config/renaming.h"
#include "files/xml.h"

#include <QFileInfo>
#include <QStandardPaths>
#include <QUndoCommand>

namespace coilbox::ui {
namespace {

constexpr int undoSteps = 200;

} // namespace

// Turns one configuration into another. Of the registers, it keeps only the stretch that differs.
class Document::Difference {
public:
    Difference(const Configuration& from, Configuration to) : m_target(std::move(to)) {
        const auto same = [](const Register& one, const Register& other) { return one.id == other.id && one == other; };
        for (std::size_t i = 0; i < m_target.devices.size(); ++i) {
            std::vector<Register>& registers = m_target.devices[i].model.registers;
            const Device* namesake = findByName(from.devices, m_target.devices[i].name);
            const std::size_t source = namesake ? namesake - from.devices.data() : std::min(i, from.devices.size() - 1);
            const std::vector<Register>& old = from.devices[source].model.registers;
            const std::ptrdiff_t head =
                std::mismatch(old.begin(), old.end(), registers.begin(), registers.end(), same).first - old.begin();
            const std::ptrdiff_t tail =
                std::mismatch(old.rbegin(), old.rend() - head, registers.rbegin(), registers.rend() - head, same)
                    .first -
                old.rbegin();
            registers = std::vector<Register>(registers.begin() + head, registers.end() - tail);
            m_kept.push_back({source, head, tail});
        }
    }

    Configuration appliedTo(const Configuration& from) const {
        Configuration result = m_target;
        for (std::size_t i = 0; i < m_kept.size(); ++i) {
            const std::vector<Register>& old = from.devices[m_kept[i].device].model.registers;
            std::vector<Register>& registers = result.devices[i].model.registers;
            registers.reserve(registers.size() + m_kept[i].head + m_kept[i].tail);
            registers.insert(registers.begin(), old.begin(), old.begin() + m_kept[i].head);
            registers.insert(registers.end(), old.end() - m_kept[i].tail, old.end());
        }
        return result;
    }

private:
    struct Kept {
        std::size_t device;
        std::ptrdiff_t head;
        std::ptrdiff_t tail;
    };
    Configuration m_target;
    std::vector<Kept> m_kept;
};

class Document::Step final : public QUndoCommand {
public:
    Step(Document& document, const QString& description, const Configuration& next)
        : QUndoCommand(description), m_document(document), m_forward(document.config(), next),
          m_back(next, document.config()) {}
    void redo() override { m_document.show(m_forward.appliedTo(m_document.config())); }
    void undo() override { m_document.show(m_back.appliedTo(m_document.config())); }

private:
    Document& m_document;
    Difference m_forward;
    Difference m_back;
};

Document::Document() {
    m_history.setUndoLimit(undoSteps);
    connect(&m_history, &QUndoStack::cleanChanged, this, &Document::fileStateChanged);
}

QString Document::folder() const {
    return path().isEmpty() ? QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation)
                            : QFileInfo(path()).absolutePath();
}

void Document::selectDevice(std::size_t index) {
    if (index < m_config->devices.size() && std::exchange(m_device, index) != index)
        Q_EMIT changed();
}

Result<> Document::edit(const QString& description, const std::function<Result<>(Configuration&)>& change) {
    Configuration next = *m_config;
    COILBOX_TRY(change(next));
    followRenames(*m_config, next);
    COILBOX_TRY(next.check());
    if (next == *m_config)
        return {};
    std::vector<Problem> broken = brokenFormulas(next);
    for (const Problem& known : broken.empty() ? std::vector<Problem>() : brokenFormulas(*m_config))
        std::erase(broken, known);
    m_history.push(new Step(*this, description, next));
    if (!broken.empty())
        Q_EMIT formulasBroken(broken);
    return {};
}

Result<> Document::editDevice(const QString& description, const std::function<Result<>(Device&)>& change) {
    return edit(description, [&](Configuration& config) { return change(config.devices[m_device]); });
}

Result<> Document::editDisplay(const QString& description, const std::function<void(Display&)>& change) {
    return edit(description, [&](Configuration& config) {
        change(*config.display);
        return Result<>();
    });
}

void Document::replace(Configuration configuration, SourceFile file) {
    m_config = std::make_shared<Configuration>(std::move(configuration));
    m_device = 0;
    m_history.clear();
    markSaved(std::move(file));
    Q_EMIT replaced();
    Q_EMIT changed();
}

void Document::open(const QString& path, ConfigurationFile file) {
    replace(std::move(file.configuration), SourceFile::of(QFileInfo(path).absoluteFilePath(), std::move(file.text)));
    if (!file.warnings.empty())
        Q_EMIT openedWithWarnings(file.warnings);
}

void Document::markSaved(SourceFile file) {
    m_file = std::move(file);
    m_history.setClean();
    Q_EMIT fileStateChanged();
}

void Document::show(Configuration configuration) {
    const Device* same = findByName(configuration.devices, device().name);
    m_device = same ? same - configuration.devices.data() : std::min(m_device, configuration.devices.size() - 1);
    m_config = std::make_shared<Configuration>(std::move(configuration));
    Q_EMIT edited();
    Q_EMIT changed();
}

} // namespace coilbox::ui
