#include "files/recording/sample_rows.h"

#include <QSqlError>

namespace coilbox {
namespace {

constexpr std::size_t rowsInABlock = 25;

QString insertionOf(std::size_t rows) {
    return "INSERT INTO samples SELECT ?, column1, column2, ? FROM (VALUES (?, ?)" +
           QStringLiteral(", (?, ?)").repeated(static_cast<qsizetype>(rows) - 1) + u')';
}

} // namespace

Result<> checkWritten(const QSqlQuery& query, bool succeeded) {
    return succeeded ? Result<>() : fail(ProblemId::CannotWrite, query.lastError().databaseText().toStdString());
}

Result<> SampleRows::prepare() {
    COILBOX_TRY(checkWritten(m_single, m_single.prepare(insertionOf(1))));
    return checkWritten(m_block, m_block.prepare(insertionOf(rowsInABlock)));
}

Result<> SampleRows::add(const QString& time, qlonglong registerId, QVariant value, std::string_view quality) {
    if (m_waiting.size() == rowsInABlock || quality != m_quality || time != m_time) {
        COILBOX_TRY(flush());
        m_time = time;
        m_quality = quality;
    }
    m_waiting.push_back({registerId, std::move(value)});
    return {};
}

Result<> SampleRows::flush() {
    const bool isBlock = m_waiting.size() == rowsInABlock;
    QSqlQuery& query = isBlock ? m_block : m_single;
    query.bindValue(0, m_time);
    query.bindValue(1, QString::fromUtf8(m_quality.data(), static_cast<qsizetype>(m_quality.size())));
    int place = 2;
    for (const Row& row : m_waiting) {
        query.bindValue(place++, row.registerId);
        query.bindValue(place++, row.value);
        if (!isBlock || &row == &m_waiting.back()) {
            COILBOX_TRY(checkWritten(query, query.exec()));
            place = 2;
        }
    }
    m_waiting.clear();
    return {};
}

} // namespace coilbox
