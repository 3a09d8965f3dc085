// OpenDocument spreadsheets.
#include "files/sheets/number_format.h"
#include "files/sheets/readers.h"
#include "files/sheets/sheet_collector.h"
#include "files/sheets/zip_archive.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

#include <set>

namespace coilbox {
namespace {

std::size_t timesIn(const QXmlStreamAttributes& all, QStringView name) {
    return std::max(1U, attributeNamed(all, name).toUInt());
}

// What the cell shows, without its comment.
QString paragraphsOf(QXmlStreamReader& xml) {
    constexpr int deepest = 20;
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        const QXmlStreamReader::TokenType token = xml.readNext();
        if (token == QXmlStreamReader::Characters && depth > 1) {
            text += xml.text();
        } else if (token == QXmlStreamReader::EndElement) {
            --depth;
        } else if (token == QXmlStreamReader::StartElement) {
            const QStringView name = xml.name();
            if (name == u"p" || name == u"line-break")
                text += u'\n';
            else if (name == u"s" || name == u"tab")
                text += u' ';
            if ((name == u"p" || name == u"span" || name == u"a") && depth < deepest)
                ++depth;
            else
                xml.skipCurrentElement();
        }
    }
    return text.trimmed();
}

// What is shown counts where it adds to the number, as 0x0010 and 100.10 do, and never where it rounds it.
std::string numberAsShown(double number, QString shown) {
    static const QRegularExpression marked(QStringLiteral("^(0[xX][0-9]+|[0-9]+[hH]?)$"));
    std::string exact = cellNumberText(number);
    const bool isWhole = exact.find_first_not_of("0123456789") == std::string::npos;
    const bool adds = isWhole ? shown.contains(marked) && shown.contains(QString::fromStdString(exact))
                              : exact.find('.') != std::string::npos && shown.replace(u',', u'.').toDouble() == number;
    return adds ? shown.toStdString() : exact;
}

class OdsReader {
public:
    Result<> take(QXmlStreamReader& xml) {
        const QStringView name = xml.name();
        if (xml.isEndElement())
            return name == u"table-row" ? endRow() : name == u"table" ? mergeCells() : Result<>();
        const QXmlStreamAttributes given = xml.attributes();
        if (name == u"table-cell" || name == u"covered-table-cell")
            return takeCell(xml, given);
        if (name == u"table-row") {
            m_rowRepeats = timesIn(given, u"number-rows-repeated");
        } else if (name == u"style") {
            m_style = attributeNamed(given, u"name").toString();
        } else if (name == u"table-properties" && attributeNamed(given, u"display") == u"false") {
            m_hiddenStyles.insert(m_style);
        } else if (name == u"table") {
            m_next = {};
            return sheets.startSheet(attributeNamed(given, u"name").toString().toStdString(),
                                     m_hiddenStyles.contains(attributeNamed(given, u"style-name").toString()));
        }
        return {};
    }

    SheetCollector sheets;

private:
    Result<> takeCell(QXmlStreamReader& xml, const QXmlStreamAttributes& given) {
        const bool isCovered = xml.name() != u"table-cell";
        const QString shown = paragraphsOf(xml);
        const QStringView type = attributeNamed(given, u"value-type");
        bool isNumber = false;
        const double number = attributeNamed(given, u"value").toDouble(&isNumber);
        std::string text = shown.toStdString();
        if (type == u"date" || type == u"time")
            text = "date " + text;
        else if (type == u"boolean")
            text = attributeNamed(given, u"boolean-value") == u"true" ? "TRUE" : "FALSE";
        else if (isNumber && !shown.startsWith(u'#') && !shown.startsWith(u"Err:"))
            text = numberAsShown(number, shown);
        else if (const QStringView formula = attributeNamed(given, u"formula"); type.isEmpty() && text.empty())
            text = formula.mid(std::max<qsizetype>(formula.indexOf(u'='), 0)).toString().toStdString();

        const std::size_t repeats = timesIn(given, u"number-columns-repeated");
        if (!text.empty() && !isCovered) {
            if (m_next.column + repeats > mostCsvColumns)
                return fail(ProblemId::OverLimit, say("columns"), mostCsvColumns);
            m_row.push_back({m_next.column, repeats, std::move(text)});
            if (const std::size_t rows = timesIn(given, u"number-rows-spanned"); rows > 1)
                m_merged.emplace_back(m_next, m_next.row + rows - 1);
        }
        m_next.column += repeats;
        return {};
    }

    Result<> endRow() {
        if (!m_row.empty() && m_next.row + m_rowRepeats > mostCsvRows)
            return fail(ProblemId::OverLimit, say("rows"), mostCsvRows);
        for (std::size_t row = 0; row < m_rowRepeats && !m_row.empty(); ++row) {
            for (const Run& run : m_row) {
                for (std::size_t i = 0; i < run.count; ++i)
                    COILBOX_TRY(sheets.put({m_next.row + row, run.column + i}, run.text));
            }
        }
        m_row.clear();
        m_next = {m_next.row + m_rowRepeats, 0};
        return {};
    }

    Result<> mergeCells() {
        for (const auto& [first, lastRow] : m_merged)
            COILBOX_TRY(sheets.mergeDown(first, lastRow));
        m_merged.clear();
        return {};
    }

    struct Run {
        std::size_t column;
        std::size_t count;
        std::string text;
    };

    CellPlace m_next;
    std::size_t m_rowRepeats = 1;
    std::vector<Run> m_row;
    std::vector<std::pair<CellPlace, std::size_t>> m_merged;
    QString m_style;
    std::set<QString> m_hiddenStyles;
};

} // namespace

Result<std::vector<Sheet>> readOds(const ZipArchive& archive) {
    if (archive.read("META-INF/manifest.xml").value_or(QByteArray()).contains("encryption-data"))
        return fail(ProblemId::EncryptedWorkbook);
    OdsReader reader;
    COILBOX_TRY(archive.readXml("content.xml", std::bind_front(&OdsReader::take, &reader)));
    return reader.sheets.take();
}

} // namespace coilbox
