#include "files/sheets/workbook.h"

#include "files/sheets/compound_file.h"
#include "files/sheets/readers.h"
#include "files/sheets/zip_archive.h"

namespace coilbox {
namespace {

constexpr const char* zipMark = "PK\x03\x04";

Result<std::vector<Sheet>> readZipped(const QByteArray& bytes) {
    const Result<ZipArchive> archive = ZipArchive::open(bytes);
    COILBOX_TRY(archive);
    if (archive->has("META-INF/manifest.xml") || archive->has("content.xml"))
        return readOds(*archive);
    if (archive->has("xl/workbook.bin"))
        return fail(ProblemId::BadWorkbook, say("it has Excel's binary format, xlsb"));
    if (archive->has("_rels/.rels") || archive->has("xl/workbook.xml"))
        return readXlsx(*archive);
    return fail(ProblemId::BadWorkbook, say("it is a zip archive without sheets"));
}

Result<std::vector<Sheet>> readCompound(const QByteArray& bytes) {
    const Result<CompoundFile> file = CompoundFile::open(
        {reinterpret_cast<const std::uint8_t*>(bytes.data()), static_cast<std::size_t>(bytes.size())});
    COILBOX_TRY(file);
    if (file->has("EncryptedPackage"))
        return fail(ProblemId::EncryptedWorkbook);
    if (!file->has("Workbook"))
        return fail(ProblemId::BadWorkbook,
                    file->has("Book") ? say("it is older than Excel 97") : say("it is an Office file without sheets"));
    return file->read("Workbook").and_then([](const Bytes& stream) { return readBiff(stream); });
}

} // namespace

bool looksLikeWorkbook(const QByteArray& bytes) {
    return bytes.startsWith(zipMark) || bytes.startsWith("\xD0\xCF\x11\xE0");
}

Result<std::vector<Sheet>> readWorkbook(const QByteArray& bytes) {
    return bytes.startsWith(zipMark) ? readZipped(bytes) : readCompound(bytes);
}

} // namespace coilbox
