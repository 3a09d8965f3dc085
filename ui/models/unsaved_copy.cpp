#include "models/unsaved_copy.h"

#include "files/text_file.h"
#include "files/xml.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace coilbox::ui {
namespace {

QDir folder() {
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/Coilbox/unsaved";
}

} // namespace

UnsavedCopy::UnsavedCopy() : UnsavedCopy(folder().filePath(QUuid::createUuid().toString(QUuid::Id128))) {}

UnsavedCopy::UnsavedCopy(const QString& stem) : m_stem(stem), m_lock(stem + ".lock") {
    m_lock.setStaleLockTime(0); // stale only once its program has gone, however old it is
}

std::unique_ptr<UnsavedCopy> UnsavedCopy::findOrphan() {
    for (const QFileInfo& file : folder().entryInfoList({"*.xml"}, QDir::Files, QDir::Time)) {
        std::unique_ptr<UnsavedCopy> copy(new UnsavedCopy(file.filePath().chopped(4)));
        if (copy->m_lock.tryLock())
            return copy;
    }
    return nullptr;
}

Result<> UnsavedCopy::write(const Configuration& configuration, const QString& originalPath) {
    if (!m_lock.isLocked()) {
        // A configuration can hold passwords.
        folder().mkpath(".");
        QFile::setPermissions(folder().path(), QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        m_lock.tryLock();
    }
    COILBOX_TRY(writeFileAtomically(m_stem + ".origin", originalPath.toStdString()));
    return saveConfiguration(m_stem + ".xml", configuration);
}

Result<Configuration> UnsavedCopy::read() const {
    return loadConfiguration(m_stem + ".xml");
}

QString UnsavedCopy::originalPath() const {
    return QString::fromStdString(readTextFile(m_stem + ".origin").value_or(""));
}

QDateTime UnsavedCopy::time() const {
    return QFileInfo(m_stem + ".xml").lastModified();
}

void UnsavedCopy::remove() const {
    QFile::remove(m_stem + ".xml");
    QFile::remove(m_stem + ".origin");
}

Autosave::Autosave(const Document& document) : m_document(document) {
    m_writer.setMaxThreadCount(1);
    m_delay.setSingleShot(true);
    m_delay.setInterval(std::chrono::seconds(1));
    connect(&m_delay, &QTimer::timeout, this, [this] { update(); });
    connect(&document, &Document::edited, this, [this] {
        if (!m_delay.isActive())
            m_delay.start();
    });
    connect(&document, &Document::fileStateChanged, this, [this] { m_delay.start(); });
}

Autosave::~Autosave() {
    m_writer.waitForDone();
    m_copy.remove();
}

void Autosave::takeOver(const std::shared_ptr<UnsavedCopy>& recovered) {
    update(recovered);
}

void Autosave::update(const std::shared_ptr<UnsavedCopy>& replaced) {
    if (m_writer.activeThreadCount() > 0 && !replaced)
        return m_delay.start();
    if (!m_document.isModified())
        return m_copy.remove();
    m_writer.start([this, replaced, config = m_document.shared(), path = m_document.path()] {
        const Result<> written = m_copy.write(*config, path);
        if (written && replaced)
            replaced->remove();
        if (!std::exchange(m_hasFailed, !written) && !written)
            QMetaObject::invokeMethod(
                this, [this, written] { Q_EMIT failed(written.error().at("The copy of unsaved changes")); });
    });
}

} // namespace coilbox::ui
