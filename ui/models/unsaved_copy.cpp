#include "models/unsaved_copy.h"

#include "files/text_file.h"
#include "files/xml.h"
#include "files/xml_comments.h"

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

Result<> UnsavedCopy::write(const Configuration& configuration, const SourceFile& original) {
    if (!m_lock.isLocked()) {
        // A configuration can hold passwords.
        folder().mkpath(".");
        QFile::setPermissions(folder().path(), QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        m_lock.tryLock();
    }
    COILBOX_TRY(writeFileAtomically(m_stem + ".origin", original.path.toStdString()));
    COILBOX_TRY(writeFileAtomically(m_stem + ".digest", original.digest));
    // Not saveConfiguration(): the copy that this one replaces may have the comments of another document.
    return writeFileAtomically(m_stem + ".xml",
                               withCommentsOf({original.commentedText()}, writeConfiguration(configuration)));
}

Result<UnsavedCopy::Work> UnsavedCopy::read() const {
    Result<ConfigurationFile> copy = openConfiguration(m_stem + ".xml");
    COILBOX_TRY(copy);
    SourceFile original = SourceFile::of(originalPath(), std::move(copy->text));
    original.digest = readTextFile(m_stem + ".digest").value_or(""); // without one, the file counts as changed
    return Work{std::move(copy->configuration), std::move(original)};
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
    QFile::remove(m_stem + ".digest");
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
    m_writer.start([this, replaced, config = m_document.shared(), file = m_document.file()] {
        const Result<> written = m_copy.write(*config, file);
        if (written && replaced)
            replaced->remove();
        if (!std::exchange(m_hasFailed, !written) && !written)
            QMetaObject::invokeMethod(
                this, [this, written] { Q_EMIT failed(written.error().at(say("The copy of unsaved changes"))); });
    });
}

} // namespace coilbox::ui
