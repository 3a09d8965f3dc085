#include "shell/file_actions.h"

#include "files/maps/exporting.h"
#include "files/text_file.h"
#include "files/xml.h"
#include "models/preferences.h"
#include "shell/changed_file_question.h"
#include "style/text.h"
#include "widgets/file_dialogs.h"

#include <QBuffer>
#include <QDialog>
#include <QFileInfo>
#include <QKeySequence>
#include <QMessageBox>
#include <QPdfWriter>
#include <QPrintDialog>
#include <QPrinter>

namespace coilbox::ui {
namespace {

struct ExportedValues {
    std::size_t registers = 0;
    std::size_t values = 0;
    std::size_t old = 0;
    std::size_t configured = 0;
};

ExportedValues countExportedValues(const DeviceModel& exported, RegisterKind kind, const EngineProxy& engine) {
    ExportedValues count;
    for (const Register& reg : exported.registers) {
        if (kindOf(reg) != kind)
            continue;
        ++count.registers;
        if (!reg.value)
            continue;
        ++count.values;
        const Reading& reading = engine.value(reg.id).reading;
        if (!reading.value || !sameValue(*reading.value, *reg.value))
            ++count.configured;
        else if (!reading.isCurrent())
            ++count.old;
    }
    return count;
}

} // namespace

FileActions::FileActions(Workspace& workspace, PagePanel& pages, MessageBar& status)
    : QObject(&pages), m_workspace(workspace), m_document(workspace.document), m_pages(pages), m_status(status),
      m_folder(QFileInfo(recentFiles().value(0)).path()) {
    connect(&workspace, &Workspace::openRequested, this, &FileActions::open);
    connect(&workspace, &Workspace::captureRequested, this, &FileActions::openCapture);
    connect(&workspace, &Workspace::importRequested, this, [this] { importMap(); });
    connect(&m_document, &Document::openedWithWarnings, this, &FileActions::showWarnings);
}

void FileActions::showWarnings(const std::vector<Problem>& warnings) {
    if (warnings.empty())
        return;
    const QString others =
        warnings.size() > 1 ? u' ' + tr("More warnings in this file: %1.").arg(warnings.size() - 1) : QString();
    m_status.explain(warnings.front(), Tone::Warning, remedyText(warnings.front()) + others);
}

void FileActions::fillMenu(QMenu& menu) {
    menu.addAction(tr("&New"), QKeySequence::New, this, [this] {
        if (!confirmLeaving())
            return;
        m_document.replace({});
        m_status.clear();
        Q_EMIT m_workspace.pageRequested(PageId::Start);
    });
    menu.addAction(icon("open"), tr("&Open…"), QKeySequence::Open, this, [this] { open(); });
    QMenu* recent = menu.addMenu(tr("Open &Recent"));
    connect(&menu, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& path : recentFiles())
            recent->addAction(QString(path).replace(u'&', "&&"), this, [this, path] { open(path); });
        recent->setEnabled(!recent->isEmpty());
    });
    menu.addAction(tr("&Merge…"), this, &FileActions::merge);
    menu.addAction(icon("save"), tr("&Save"), QKeySequence::Save, this, [this] { save(m_document.path()); });
    menu.addAction(tr("Save &As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, this, [this] { save({}); });
    menu.addSeparator();
    menu.addAction(tr("&Import Registers…"), Qt::CTRL | Qt::Key_I, this, [this] { importMap(); });
    menu.addAction(tr("&Export Registers…"), Qt::CTRL | Qt::Key_E, this,
                   [this] { exportTable(RegisterKind::Ordinary); });
    menu.addAction(tr("Import File Registers…"), this, [this] { importMap(); });
    menu.addAction(tr("Export File Registers…"), this, [this] { exportTable(RegisterKind::File); });
    menu.addSeparator();
    menu.addAction(tr("Open &Capture…"), Qt::CTRL | Qt::SHIFT | Qt::Key_O, this, [this] { openCapture({}); });
    menu.addSeparator();
    menu.addAction(tr("&Print…"), Qt::CTRL | Qt::SHIFT | Qt::Key_P, this, &FileActions::printPage);
    menu.addAction(tr("Save as P&DF…"), this, &FileActions::savePageAsPdf);
}

QString FileActions::askPath(const QString& title, Purpose purpose, FileKind kind) {
    const std::array filters{
        tr("Configurations (*.xml *.XML)"),
        tr("Register maps (*.csv *.CSV *.tsv *.txt *.xlsx *.xlsm *.xls *.ods *.yaml *.yml *.mbmap *.json *.mbc)"),
        tr("Captures and logs (*.pcap *.pcapng *.cap *.log *.txt)"), tr("PDF (*.pdf)")};
    const QString& filter = filters[static_cast<std::size_t>(kind)];
    const QStringList saved = kind == FileKind::Registers
                                  ? QStringList{tr("Register lists (*.csv)"), tr("Excel workbooks (*.xlsx)")}
                                  : QStringList{filter};
    QString path = purpose == Purpose::Open ? askOpenPath(&m_pages, title, m_folder, filter)
                                            : askSavePath(&m_pages, title, m_folder, saved);
    if (!path.isEmpty())
        m_folder = QFileInfo(path).absolutePath();
    return path;
}

bool FileActions::confirmLeaving() {
    commitTyping();
    m_workspace.learning.catchUp();
    const QStringList unapplied = m_pages.unappliedTitles();
    std::size_t staged = 0;
    for (const Device& device : m_document.config().devices)
        staged += m_workspace.engine.deviceStatus(device.name).held.size();
    if (!m_document.isModified() && unapplied.isEmpty() && staged == 0)
        return true;
    QMessageBox question(QMessageBox::Warning, tr("Unsaved Changes"), tr("Save the changes to this configuration?"),
                         QMessageBox::Discard | QMessageBox::Cancel, &m_pages);
    question.setDefaultButton(QMessageBox::Cancel);
    if (m_document.isModified())
        question.setDefaultButton(question.addButton(QMessageBox::Save));
    else
        question.setText(tr("Discard the changes that were not applied?"));
    QStringList losses;
    if (!unapplied.isEmpty())
        losses << tr("Changes on these pages are not applied and would be lost: %1.").arg(unapplied.join(", "));
    if (staged > 0)
        losses << tr("Staged values that have not been sent and would be lost: %1.").arg(staged);
    question.setInformativeText(losses.join(u' '));
    const int answer = question.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save(m_document.path()));
}

bool FileActions::open(const QString& path) {
    if (QFileInfo(path).isFile() && isCaptureFile(path)) {
        openCapture(path);
        return false;
    }
    const bool isFolder = QFileInfo(path).isDir();
    if (isFolder)
        m_folder = path;
    const QString chosen =
        path.isEmpty() || isFolder ? askPath(tr("Open Configuration"), Purpose::Open, FileKind::Configuration) : path;
    if (chosen.isEmpty())
        return false;
    // Read first, so that a broken file costs no question; and again, in case the answer saved into this very file.
    const auto load = [&] { return openConfiguration(chosen); };
    Result<ConfigurationFile> loaded = load();
    const bool wasModified = m_document.isModified();
    if (loaded && !confirmLeaving())
        return false;
    if (loaded && wasModified)
        loaded = load();
    return show(chosen, std::move(loaded));
}

bool FileActions::show(const QString& path, Result<ConfigurationFile> loaded) {
    if (!m_status.report(loaded.map([](const ConfigurationFile&) {}), tr("Opened %1").arg(path)))
        return false;
    addRecentFile(path);
    m_folder = QFileInfo(path).absolutePath();
    m_document.open(path, std::move(*loaded));
    Q_EMIT m_workspace.pageRequested(firstPageFor(m_document.config()));
    return true;
}

void FileActions::merge() {
    const QString path = askPath(tr("Merge Configuration"), Purpose::Open, FileKind::Configuration);
    if (path.isEmpty())
        return;
    Result<ConfigurationFile> merged = openConfiguration(path, &m_document.config());
    if (!merged)
        return m_status.explain(merged.error());
    // The file may point the interfaces elsewhere, and nothing may be opened there unasked.
    m_workspace.engine.setRunning(false);
    const Result<> edited = m_document.edit(tr("Merge"), [&](Configuration& next) {
        next = std::move(merged->configuration);
        return Result<>();
    });
    if (m_status.report(edited, tr("Merged %1").arg(path)))
        showWarnings(merged->warnings);
}

bool FileActions::save(QString path) {
    commitTyping();
    if (path.isEmpty())
        path = askPath(tr("Save Configuration"), Purpose::Save, FileKind::Configuration);
    if (path.isEmpty())
        return false;
    switch (m_document.file().isAt(path) ? askBeforeOverwriting(m_document.file(), &m_pages)
                                         : ChangedFileChoice::Overwrite) {
    case ChangedFileChoice::Overwrite:
        return write(path);
    case ChangedFileChoice::SaveAs:
        return save({});
    case ChangedFileChoice::Load:
        show(path, openConfiguration(path));
        break;
    case ChangedFileChoice::Cancel:
        break;
    }
    return false;
}

bool FileActions::write(const QString& path) {
    m_workspace.learning.catchUp();
    const QStringList unapplied = m_pages.unappliedTitles();
    const bool simulates = m_document.mode() == Mode::Slave;
    std::string text = textToSave(path, simulates ? m_workspace.engine.withLiveValues() : m_document.config(),
                                  m_document.file().commentedText());
    if (!m_status.report(writeFileAtomically(path, text), tr("Saved %1").arg(path)))
        return false;
    if (!unapplied.isEmpty())
        m_status.inform(tr("Saved %1, without the unapplied changes on: %2").arg(path, unapplied.join(", ")),
                        Tone::Warning);
    addRecentFile(path);
    m_document.markSaved(SourceFile::of(path, std::move(text)));
    return true;
}

void FileActions::importMap(const QString& path) {
    const QString chosen = path.isEmpty() ? askPath(tr("Import Registers"), Purpose::Open, FileKind::Registers) : path;
    if (chosen.isEmpty())
        return;
    Q_EMIT m_workspace.pageRequested(PageId::ImportMap, MapToImport{chosen});
}

void FileActions::openCapture(const QString& path) {
    const QString chosen = path.isEmpty() ? askPath(tr("Open Capture"), Purpose::Open, FileKind::Capture) : path;
    if (chosen.isEmpty())
        return;
    Result<std::unique_ptr<TrafficReader>> reader = TrafficReader::open(chosen, {m_document.general().rules});
    if (!reader)
        return m_status.explain(reader.error());
    m_status.clear();
    m_workspace.capture.open(std::move(*reader), QFileInfo(chosen).fileName());
    if (m_pages.currentId() != PageId::Statistics && m_pages.currentId() != PageId::HeardDevices)
        Q_EMIT m_workspace.pageRequested(PageId::Log);
}

void FileActions::exportTable(RegisterKind kind) {
    const QString path = askPath(tr("Export Registers"), Purpose::Save, FileKind::Registers);
    if (path.isEmpty())
        return;
    const Configuration live = m_workspace.engine.withLiveValues();
    const DeviceModel& model = live.devices[m_document.deviceIndex()].model;
    if (const Result<> written = exportRegisters(path, model, kind); !written)
        return m_status.explain(written.error());

    const ExportedValues count = countExportedValues(model, kind, m_workspace.engine);
    QString text = tr("Exported to %1.").arg(path) + u' ' +
                   tr("Registers with a value: %1 of %2.").arg(count.values).arg(count.registers);
    // A simulation's values are its own, and are never read or old.
    if (m_document.mode() == Mode::Slave)
        return m_status.inform(text);
    if (count.old > 0)
        text += u' ' + tr("Values that are old, from the last successful read: %1.").arg(count.old);
    if (count.configured > 0)
        text += u' ' + tr("Values from the configuration, not from the device: %1.").arg(count.configured);
    const bool allAreCurrent = count.values == count.registers && count.old + count.configured == 0;
    m_status.inform(text, allAreCurrent ? Tone::Good : Tone::Warning);
}

std::optional<Printout> FileActions::printout() {
    std::optional<Printout> shown = m_pages.page(m_pages.currentTab()).printout();
    if (!shown)
        m_status.inform(tr("Go to a register table or a quick view to print it."), Tone::Warning);
    return shown;
}

// The printout is asked for again after the dialog, so that its time is that of its values.
void FileActions::printPage() {
    if (!printout())
        return;
    QPrinter printer(QPrinter::HighResolution);
    QPrintDialog dialog(&printer, &m_pages);
    dialog.setOption(QAbstractPrintDialog::PrintPageRange, false);
    if (const auto shown = dialog.exec() == QDialog::Accepted ? printout() : std::nullopt)
        m_status.report(print(*shown, printer) ? Result<>()
                                               : fail(ProblemId::CannotWrite, say("the printer did not take it")),
                        tr("Printed."));
}

void FileActions::savePageAsPdf() {
    const QString path = printout() ? askPath(tr("Save as PDF"), Purpose::Save, FileKind::Pdf) : QString();
    const std::optional<Printout> shown = path.isEmpty() ? std::nullopt : printout();
    if (!shown)
        return;
    QBuffer pdf;
    pdf.open(QIODevice::WriteOnly);
    QPdfWriter writer(&pdf);
    writer.setPageMargins({12, 12, 12, 12}, QPageLayout::Millimeter);
    m_status.report(print(*shown, writer) ? writeFileAtomically(path, pdf.data().toStdString())
                                          : fail(ProblemId::CannotWrite, say("no PDF could be made")),
                    tr("Saved %1").arg(path));
}

} // namespace coilbox::ui
