#include "files/sheets/number_format.h"
#include "files/sheets/workbook.h"
#include "files/sheets/zip_archive.h"

#include <QXmlStreamWriter>

#include <array>
#include <cmath>

namespace coilbox {
namespace {

constexpr std::size_t mostXlsxRows = 1'048'576;
constexpr const char* sheetNamespace = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
constexpr const char* relationKinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

std::string onlyRelation(const std::string& kind, const std::string& target) {
    return R"(<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">)"
           R"(<Relationship Id="rId1" Type=")" +
           std::string(relationKinds) + "/" + kind + R"(" Target=")" + target + R"("/></Relationships>)";
}

QString withEscapes(const std::string& text) {
    QString escaped;
    const QString guarded = QString::fromStdString(text).replace("_x", "_x005F_x");
    for (const QChar character : guarded) {
        if (character < u' ' || character.unicode() >= 0xFFFE)
            escaped += QStringLiteral("_x%1_").arg(static_cast<uint>(character.unicode()), 4, 16, QChar(u'0'));
        else
            escaped += character;
    }
    return escaped;
}

void writeCell(QXmlStreamWriter& xml, const std::string& text) {
    // Only what comes back digit for digit: a 64-bit value stays text.
    const double number = QByteArray::fromStdString(text).toDouble();
    xml.writeStartElement("c");
    if (std::isfinite(number) && cellNumberText(number) == text) {
        xml.writeTextElement("v", QString::fromStdString(text));
    } else if (!text.empty()) {
        xml.writeAttribute("t", "inlineStr");
        xml.writeStartElement("is");
        xml.writeTextElement("t", withEscapes(text));
        xml.writeEndElement();
    }
    xml.writeEndElement();
}

void writeColumnWidths(QXmlStreamWriter& xml, std::span<const std::vector<std::string>> rows) {
    constexpr std::size_t widest = 40;
    std::vector<std::size_t> widths;
    for (const std::vector<std::string>& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (std::size_t column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], std::min(row[column].size(), widest));
    }
    xml.writeStartElement("cols");
    for (std::size_t column = 0; column < widths.size(); ++column) {
        xml.writeEmptyElement("col");
        xml.writeAttribute("min", QString::number(column + 1));
        xml.writeAttribute("max", QString::number(column + 1));
        xml.writeAttribute("width", QString::number(widths[column] + 2));
    }
    xml.writeEndElement();
}

std::string sheetXml(std::span<const std::vector<std::string>> rows) {
    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    xml.writeStartDocument();
    xml.writeStartElement("worksheet");
    xml.writeAttribute("xmlns", sheetNamespace);
    xml.writeStartElement("sheetViews");
    xml.writeStartElement("sheetView");
    xml.writeAttribute("workbookViewId", "0");
    xml.writeEmptyElement("pane");
    xml.writeAttribute("ySplit", "1");
    xml.writeAttribute("topLeftCell", "A2");
    xml.writeAttribute("state", "frozen");
    xml.writeEndElement();
    xml.writeEndElement();
    writeColumnWidths(xml, rows);
    xml.writeStartElement("sheetData");
    for (const std::vector<std::string>& row : rows) {
        xml.writeStartElement("row");
        for (const std::string& text : row)
            writeCell(xml, text);
        xml.writeEndElement();
    }
    xml.writeEndDocument();
    return bytes.toStdString();
}

} // namespace

Result<std::string> writeXlsx(std::string_view sheetName, std::span<const std::vector<std::string>> rows) {
    if (rows.size() > mostXlsxRows)
        return fail(ProblemId::OverLimit, say("rows in a sheet"), mostXlsxRows);
    const std::string kinds = "application/vnd.openxmlformats-";
    const std::array parts{
        ZipPart{"[Content_Types].xml",
                R"(<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">)"
                R"(<Default Extension="rels" ContentType=")" +
                    kinds + R"(package.relationships+xml"/><Override PartName="/xl/workbook.xml" ContentType=")" +
                    kinds +
                    R"(officedocument.spreadsheetml.sheet.main+xml"/>)"
                    R"(<Override PartName="/xl/worksheets/sheet1.xml" ContentType=")" +
                    kinds + R"(officedocument.spreadsheetml.worksheet+xml"/></Types>)"},
        ZipPart{"_rels/.rels", onlyRelation("officeDocument", "xl/workbook.xml")},
        ZipPart{"xl/_rels/workbook.xml.rels", onlyRelation("worksheet", "worksheets/sheet1.xml")},
        ZipPart{"xl/workbook.xml", R"(<workbook xmlns=")" + std::string(sheetNamespace) + R"(" xmlns:r=")" +
                                       relationKinds + R"("><sheets><sheet name=")" +
                                       QString::fromStdString(std::string(sheetName)).toHtmlEscaped().toStdString() +
                                       R"(" sheetId="1" r:id="rId1"/></sheets></workbook>)"},
        ZipPart{"xl/worksheets/sheet1.xml", sheetXml(rows)}};
    if (parts.back().content.size() > largestUnpackedWorkbook - (1 << 20))
        return fail(ProblemId::OverLimit, say("megabytes in an unpacked workbook"), largestUnpackedWorkbook >> 20);
    return packZip(parts);
}

} // namespace coilbox
