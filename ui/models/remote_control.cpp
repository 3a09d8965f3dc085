#include "models/remote_control.h"

#include "files/xml.h"

#include <QScopedValueRollback>

namespace coilbox::ui {

RemoteControl::RemoteControl(Document& document, EngineProxy& engine) : m_document(document), m_engine(engine) {
    connect(&document, &Document::edited, this, [this] { m_userHasEdited = m_userHasEdited || !m_isEditing; });
    // Work that was recovered after a crash is unsaved without any edit.
    connect(&document, &Document::fileStateChanged, this,
            [this] { m_userHasEdited = m_userHasEdited || (m_document.isModified() && !m_isEditing); });
    connect(&document, &Document::replaced, this, [this] { m_userHasEdited = false; });
}

Result<QString> RemoteControl::listen(const QString& name) {
    return ControlServer::start(name, *this).map([this](std::unique_ptr<ControlServer> server) {
        m_server = std::move(server);
        connect(&m_engine, &EngineProxy::batchArrived, this,
                [this](const Changes& changes) { m_server->take(changes); });
        return m_server->socketPath();
    });
}

Result<> RemoteControl::edit(const Change& change) {
    const QScopedValueRollback editing(m_isEditing, true);
    return m_document.edit(tr("Change by a script"), change);
}

Result<> RemoteControl::open(const QString& path) {
    if (m_userHasEdited && m_document.isModified())
        return fail(ProblemId::ControlRefused, say("the window has unsaved changes"));
    return openConfiguration(path).map([&](ConfigurationFile file) { m_document.open(path, std::move(file)); });
}

} // namespace coilbox::ui
