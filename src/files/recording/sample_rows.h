#pragma once

#include "protocol/problem.h"

#include <QSqlQuery>
#include <QVariant>

#include <string_view>
#include <vector>

namespace coilbox {

Result<> checkWritten(const QSqlQuery& query, bool succeeded);

// Appends to a recording's table of samples, in order. Running a statement and binding a value cost more than storing
// a row, so neighbours with the same time and quality share a statement.
class SampleRows {
public:
    explicit SampleRows(const QSqlDatabase& database) : m_single(database), m_block(database) {}

    Result<> prepare();
    // The quality's name must last until the next flush().
    Result<> add(const QString& time, qlonglong registerId, QVariant value, std::string_view quality);
    Result<> flush();

private:
    struct Row {
        qlonglong registerId;
        QVariant value;
    };

    QSqlQuery m_single;
    QSqlQuery m_block;
    QString m_time;
    std::string_view m_quality;
    std::vector<Row> m_waiting;
};

} // namespace coilbox
