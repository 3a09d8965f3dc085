#include "files/sheets/zip_archive.h"

#include "files/sheets/sheet.h"

#include <QXmlStreamReader>

#include <utility>
#include <zip.h>

namespace coilbox {
namespace {

Problem unpacksTooFar() {
    return Problem(ProblemId::OverLimit, say("megabytes in an unpacked workbook"), largestUnpackedWorkbook >> 20);
}

} // namespace

Result<ZipArchive> ZipArchive::open(const QByteArray& bytes) {
    ZipArchive archive;
    archive.m_bytes = bytes;
    zip_source_t* source = zip_source_buffer_create(bytes.constData(), bytes.size(), 0, nullptr);
    zip_t* opened = source ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr;
    if (!opened) {
        zip_source_free(source);
        return fail(ProblemId::SpreadsheetFile);
    }
    archive.m_zip.reset(opened, zip_discard);
    std::uint64_t total = 0;
    for (zip_int64_t index = 0; index < zip_get_num_entries(opened, 0); ++index) {
        zip_stat_t part;
        if (zip_stat_index(opened, index, 0, &part) != 0)
            return fail(ProblemId::BadWorkbook, say("its list of parts is damaged"));
        if (part.encryption_method != ZIP_EM_NONE)
            return fail(ProblemId::EncryptedWorkbook);
        total += std::min<std::uint64_t>(part.size, largestUnpackedWorkbook + 1);
        if (total > largestUnpackedWorkbook)
            return fail(unpacksTooFar());
    }
    return archive;
}

bool ZipArchive::has(const std::string& part) const {
    return zip_name_locate(m_zip.get(), part.c_str(), ZIP_FL_NOCASE) >= 0;
}

Result<QByteArray> ZipArchive::read(const std::string& part) const {
    zip_stat_t stated;
    if (zip_stat(m_zip.get(), part.c_str(), ZIP_FL_NOCASE, &stated) != 0)
        return fail(ProblemId::BadWorkbook, say("its part %1 is missing", part));
    m_unpacked += stated.size;
    if (m_unpacked > largestUnpackedWorkbook)
        return fail(unpacksTooFar());
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen_index(m_zip.get(), stated.index, 0),
                                                                 zip_fclose);
    QByteArray content(static_cast<qsizetype>(stated.size), Qt::Uninitialized);
    // Reading past the end checks the CRC, and shows a part that is larger than it says.
    char beyond = 0;
    if (!file || zip_fread(file.get(), content.data(), stated.size) != content.size() ||
        zip_fread(file.get(), &beyond, 1) != 0)
        return fail(ProblemId::BadWorkbook, say("its part %1 is damaged", part));
    return content;
}

Result<> ZipArchive::readXml(const std::string& part, const std::function<Result<>(QXmlStreamReader&)>& take) const {
    constexpr int deepest = 100;
    const Result<QByteArray> content = read(part);
    COILBOX_TRY(content);
    QXmlStreamReader xml(*content);
    for (int depth = 0; !xml.atEnd();) {
        const QXmlStreamReader::TokenType token = xml.readNext();
        if (token == QXmlStreamReader::DTD)
            return fail(ProblemId::BadWorkbook, say("%1 has a document type, which no spreadsheet writes", part));
        if (token != QXmlStreamReader::StartElement && token != QXmlStreamReader::EndElement)
            continue;
        COILBOX_TRY(take(xml));
        depth += (token == QXmlStreamReader::StartElement ? 1 : 0) - (xml.isEndElement() ? 1 : 0);
        if (depth > deepest)
            return fail(ProblemId::OverLimit, say("levels of XML in a workbook"), deepest);
    }
    if (xml.hasError())
        return fail(ProblemId::BadWorkbook, say("its part %1 is damaged: %2", part, xml.errorString().toStdString()));
    return {};
}

QStringView attributeNamed(const QXmlStreamAttributes& all, QStringView name) {
    const auto found = std::ranges::find(all, name, &QXmlStreamAttribute::name);
    return found == all.end() ? QStringView() : found->value();
}

Result<std::string> packZip(std::span<const ZipPart> parts) {
    const auto failure = fail(ProblemId::CannotWrite, say("the workbook could not be packed"));
    const std::unique_ptr<zip_source_t, void (*)(zip_source_t*)> memory(
        zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    zip_t* archive = memory ? zip_open_from_source(memory.get(), ZIP_TRUNCATE, nullptr) : nullptr;
    if (!archive)
        return failure;
    zip_source_keep(memory.get());
    bool isWhole = true;
    for (const ZipPart& part : parts) {
        zip_source_t* source = zip_source_buffer(archive, part.content.data(), part.content.size(), 0);
        if (!source || zip_file_add(archive, part.name, source, 0) < 0) {
            zip_source_free(source);
            isWhole = false;
        }
    }
    if (!isWhole || zip_close(archive) != 0) {
        zip_discard(archive);
        return failure;
    }
    zip_stat_t packed;
    if (zip_source_stat(memory.get(), &packed) != 0 || zip_source_open(memory.get()) != 0)
        return failure;
    std::string bytes(packed.size, 0);
    const zip_int64_t count = zip_source_read(memory.get(), bytes.data(), bytes.size());
    zip_source_close(memory.get());
    if (std::cmp_not_equal(count, bytes.size()))
        return failure;
    return bytes;
}

} // namespace coilbox
