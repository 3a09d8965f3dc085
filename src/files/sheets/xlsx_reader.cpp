// Office Open XML workbooks, after ECMA-376.
#include "files/sheets/number_format.h"
#include "files/sheets/readers.h"
#include "files/sheets/sheet_collector.h"
#include "files/sheets/zip_archive.h"

#include <QDir>
#include <QXmlStreamReader>

namespace coilbox {
namespace {

struct Relation {
    QString type;
    std::string part;
};
using Relations = std::map<QString, Relation>;

// Those of one part; of the package itself for an empty name.
Result<Relations> relationsOf(const ZipArchive& archive, const std::string& part) {
    const std::size_t nameStart = part.rfind('/') + 1;
    const std::string folder = part.substr(0, nameStart);
    Relations found;
    COILBOX_TRY(archive.readXml(folder + "_rels/" + part.substr(nameStart) + ".rels", [&](QXmlStreamReader& xml) {
        if (xml.isStartElement() && xml.name() == u"Relationship") {
            const QXmlStreamAttributes given = xml.attributes();
            const QString target = attributeNamed(given, u"Target").toString().replace(u'\\', u'/');
            found[attributeNamed(given, u"Id").toString()] = {
                attributeNamed(given, u"Type").toString().section(u'/', -1),
                QDir::cleanPath(target.startsWith(u'/') ? target.mid(1) : QString::fromStdString(folder) + target)
                    .toStdString()};
        }
        return Result<>();
    }));
    return found;
}

std::optional<std::string> partOfType(const Relations& relations, QStringView type) {
    const auto found = std::ranges::find_if(relations, [type](const auto& each) { return each.second.type == type; });
    return found == relations.end() ? std::nullopt : std::optional(found->second.part);
}

// _x000D_ stands for a character that XML cannot hold.
std::string withoutEscapes(const QString& text) {
    constexpr qsizetype escapeSize = 7;
    if (!text.contains(u"_x"))
        return text.toStdString();
    QString plain;
    for (qsizetype at = 0; at < text.size(); ++at) {
        const QStringView rest = QStringView(text).mid(at);
        bool isEscape = rest.size() >= escapeSize && rest.startsWith(u"_x") && rest[escapeSize - 1] == u'_';
        const char16_t code = isEscape ? rest.mid(2, 4).toUShort(&isEscape, 16) : 0;
        plain += isEscape ? QChar(code) : rest.front();
        at += isEscape ? escapeSize - 1 : 0;
    }
    return plain.toStdString();
}

// The runs of a string, without the reading aids of Japanese text.
std::string richText(QXmlStreamReader& xml) {
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        if (xml.readNext() == QXmlStreamReader::EndElement)
            --depth;
        else if (xml.isStartElement() && xml.name() == u"t")
            text += xml.readElementText();
        else if (xml.isStartElement() && xml.name() == u"r" && depth == 1)
            ++depth;
        else if (xml.isStartElement())
            xml.skipCurrentElement();
    }
    return withoutEscapes(text);
}

// "BC12"
std::optional<CellPlace> placeNamed(QStringView name) {
    constexpr qsizetype mostLetters = 3;
    std::size_t column = 0;
    qsizetype letters = 0;
    for (; letters < std::min(name.size(), mostLetters) && name[letters] >= u'A' && name[letters] <= u'Z'; ++letters)
        column = column * 26 + (name[letters].unicode() - u'A' + 1);
    const unsigned row = name.mid(letters).toUInt();
    return column == 0 || row == 0 ? std::nullopt : std::optional(CellPlace{row - 1, column - 1});
}

class XlsxReader {
public:
    explicit XlsxReader(const ZipArchive& archive) : m_archive(archive) {}

    Result<std::vector<Sheet>> read() {
        const std::string workbook =
            partOfType(relationsOf(m_archive, "").value_or(Relations()), u"officeDocument").value_or("xl/workbook.xml");
        if (workbook.starts_with("word/") || workbook.starts_with("ppt/"))
            return fail(ProblemId::BadWorkbook,
                        say("it is a document or a presentation; copy its table and paste that"));
        const Result<Relations> relations = relationsOf(m_archive, workbook);
        COILBOX_TRY(relations);
        if (const auto strings = partOfType(*relations, u"sharedStrings"))
            COILBOX_TRY(m_archive.readXml(*strings, std::bind_front(&XlsxReader::takeString, this)));
        if (const auto styles = partOfType(*relations, u"styles"))
            COILBOX_TRY(m_archive.readXml(*styles, std::bind_front(&XlsxReader::takeStyle, this)));
        COILBOX_TRY(m_archive.readXml(workbook, [&](QXmlStreamReader& xml) {
            return xml.isStartElement() && xml.name() == u"sheet" ? readSheet(xml.attributes(), *relations)
                                                                  : Result<>();
        }));
        return m_sheets.take();
    }

private:
    Result<> takeString(QXmlStreamReader& xml) {
        if (m_strings.size() > mostWorkbookCells)
            return fail(ProblemId::OverLimit, say("cells in a workbook"), mostWorkbookCells);
        if (xml.isStartElement() && xml.name() == u"si")
            m_strings.push_back(richText(xml));
        return {};
    }

    Result<> takeStyle(QXmlStreamReader& xml) {
        const QXmlStreamAttributes given = xml.attributes();
        if (xml.name() == u"cellXfs")
            m_isInCellStyles = xml.isStartElement();
        else if (xml.isStartElement() && xml.name() == u"dxfs")
            xml.skipCurrentElement();
        else if (xml.isStartElement() && xml.name() == u"numFmt")
            m_formats.define(attributeNamed(given, u"numFmtId").toUShort(),
                             attributeNamed(given, u"formatCode").toString());
        else if (xml.isStartElement() && xml.name() == u"xf" && m_isInCellStyles)
            m_formats.addStyle(attributeNamed(given, u"numFmtId").toUShort());
        return {};
    }

    Result<> readSheet(const QXmlStreamAttributes& given, const Relations& relations) {
        const auto relation = relations.find(attributeNamed(given, u"id").toString());
        COILBOX_TRY(m_sheets.startSheet(attributeNamed(given, u"name").toString().toStdString(),
                                        attributeNamed(given, u"state").endsWith(u"idden")));
        if (relation == relations.end() || relation->second.type != u"worksheet")
            return {};
        m_rowsBegun = 0;
        return m_archive.readXml(relation->second.part, std::bind_front(&XlsxReader::takeOfSheet, this));
    }

    Result<> takeOfSheet(QXmlStreamReader& xml) {
        if (!xml.isStartElement())
            return {};
        if (xml.name() == u"c")
            return takeCell(xml);
        const QXmlStreamAttributes given = xml.attributes();
        if (xml.name() == u"row") {
            const unsigned number = attributeNamed(given, u"r").toUInt();
            m_rowsBegun = number == 0 ? m_rowsBegun + 1 : number;
            m_next = {m_rowsBegun - 1, 0};
        } else if (xml.name() == u"mergeCell") {
            const QList<QStringView> corners = attributeNamed(given, u"ref").split(u':');
            const auto first = placeNamed(corners.front());
            const auto last = placeNamed(corners.back());
            return first && last ? m_sheets.mergeDown(*first, last->row) : Result<>();
        }
        return {};
    }

    Result<> takeCell(QXmlStreamReader& xml) {
        const QXmlStreamAttributes given = xml.attributes();
        const CellPlace place = placeNamed(attributeNamed(given, u"r")).value_or(m_next);
        m_next = {place.row, place.column + 1};
        const QStringView type = attributeNamed(given, u"t");
        QString stored;
        std::string text;
        while (xml.readNextStartElement()) {
            if (xml.name() == u"v")
                stored = xml.readElementText();
            else if (xml.name() == u"is")
                text = richText(xml);
            else if (xml.name() == u"f" && type != u"str") // without a result, it must not look like an empty cell
                text = "=" + xml.readElementText().toStdString();
            else
                xml.skipCurrentElement();
        }
        if (stored.isEmpty())
            return m_sheets.put(place, text);
        bool isNumber = false;
        if (type == u"s") {
            const unsigned index = stored.toUInt(&isNumber);
            if (!isNumber || index >= m_strings.size())
                return fail(ProblemId::BadWorkbook, say("a cell in row %1 is damaged", place.row + 1));
            return m_sheets.put(place, m_strings[index]);
        }
        if (type == u"b")
            return m_sheets.put(place, stored == u"0" ? "FALSE" : "TRUE");
        const double number = type.isEmpty() || type == u"n" ? stored.toDouble(&isNumber) : 0;
        return m_sheets.put(place, isNumber ? m_formats.text(number, attributeNamed(given, u"s").toUInt())
                                            : withoutEscapes(stored));
    }

    const ZipArchive& m_archive;
    SheetCollector m_sheets;
    NumberFormats m_formats;
    std::vector<std::string> m_strings;
    bool m_isInCellStyles = false;
    std::size_t m_rowsBegun = 0;
    CellPlace m_next; // for a cell that does not name its place
};

} // namespace

Result<std::vector<Sheet>> readXlsx(const ZipArchive& archive) {
    return XlsxReader(archive).read();
}

} // namespace coilbox
