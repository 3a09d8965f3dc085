#include "files/maps/exporting.h"

#include "files/sheets/workbook.h"
#include "files/text_file.h"

namespace coilbox {

Result<> exportRegisters(const QString& path, const DeviceModel& model, RegisterKind kind) {
    if (path.endsWith(u".xls", Qt::CaseInsensitive) || path.endsWith(u".ods", Qt::CaseInsensitive))
        return fail(
            Problem(ProblemId::CannotWrite, say("of the workbooks, only xlsx is written")).at(path.toStdString()));
    if (!path.endsWith(u".xlsx", Qt::CaseInsensitive))
        return writeFileAtomically(path, writeRegisterCsv(model, kind));
    std::vector<std::vector<std::string>> rows = registerRows(model, kind);
    // A workbook's text is never taken for a formula, so an apostrophe stays only where the import would remove one.
    for (std::vector<std::string>& row : rows) {
        for (std::string& cell : row) {
            if (const std::string plain = unguardText(cell); unguardText(plain) == plain)
                cell = plain;
        }
    }
    return inFile(path, writeXlsx("Registers", rows)).and_then([&path](const std::string& bytes) {
        return writeFileAtomically(path, bytes);
    });
}

} // namespace coilbox
