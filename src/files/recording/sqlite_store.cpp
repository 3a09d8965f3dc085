#include "engine/api/log_text.h"
#include "files/recording/row_tally.h"
#include "files/recording/sample_rows.h"
#include "files/recording/store.h"
#include "files/text_file.h"

#include "registers/values/text.h"

#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>

#include <QFile>
#include <QFileInfo>
#include <QIODevice>
#include <QStringLiteral>
#include <QTemporaryDir>
#include <QUrl>
#include <QUuid>
#include <QVariant>
#include <QVariantList>

#include <utility>

namespace coilbox {
namespace {

constexpr int applicationId = 0x436F696C; // "Coil"
// A recording has version 2 only once it holds computed values or alarms.
constexpr int schemaVersion = 2;

// docs/recording.md describes it.
constexpr std::array schema{
    "CREATE TABLE registers (id INTEGER PRIMARY KEY, device TEXT NOT NULL, slave_id INTEGER NOT NULL, modbus_table "
    "TEXT NOT NULL, address INTEGER NOT NULL,"
    " type TEXT NOT NULL, name TEXT NOT NULL, unit TEXT NOT NULL, UNIQUE (device, slave_id, modbus_table, address, "
    "type, name, unit))",
    "CREATE TABLE samples (time TEXT NOT NULL, register INTEGER NOT NULL REFERENCES registers, value, quality TEXT NOT "
    "NULL)",
    "CREATE VIEW readings AS SELECT time, device, slave_id, modbus_table, address, name, value, unit, quality FROM "
    "samples JOIN registers ON registers.id = register",
};

constexpr const char* alarmSchema =
    "CREATE TABLE IF NOT EXISTS alarms (name TEXT NOT NULL, device TEXT NOT NULL, state TEXT NOT NULL, came TEXT NOT "
    "NULL, went TEXT, extreme REAL, unit TEXT NOT NULL, files TEXT NOT NULL, PRIMARY KEY (name, came))";

QString sqlText(std::string_view utf8) {
    return utf8.empty() ? QStringLiteral("") : QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

// A number that neither an INTEGER nor a REAL holds exactly is kept as text.
QVariant storedValue(const Register& reg, const Reading& reading) {
    const QString value = sqlText(recordedValue(reg, reading));
    if (!reading.isCurrent() || reg.format.kind() == ValueKind::Text)
        return reading.isCurrent() ? value : QVariant();
    bool fits = false;
    if (const qlonglong whole = value.toLongLong(&fits); fits)
        return whole;
    const double real = value.toDouble(&fits);
    return fits && std::isfinite(real) && Decimal::parse(value.toStdString()) == Decimal(real) ? QVariant(real) : value;
}

class SqliteStore final : public RecordingStore {
public:
    ~SqliteStore() override {
        m_database = {};
        QSqlDatabase::removeDatabase(m_connection);
    }

    // SQLite makes two files beside a recording even to read it, unless it is told that nothing can change it.
    enum class Use { Record, Read, ReadUnchanging };

    Result<> open(const QString& path, Use use) {
        if (QFile file(path);
            file.size() > 0 && file.open(QIODevice::ReadOnly) && !file.read(16).startsWith("SQLite format 3"))
            return fail(ProblemId::NotARecording);
        m_database = QSqlDatabase::addDatabase(QStringLiteral("QSQLITE"), m_connection);
        const QString absolute = QFileInfo(path).absoluteFilePath();
        if (use == Use::ReadUnchanging) {
            m_database.setDatabaseName(QUrl::fromLocalFile(absolute).toString(QUrl::FullyEncoded) + "?immutable=1");
            m_database.setConnectOptions(QStringLiteral("QSQLITE_OPEN_READONLY;QSQLITE_OPEN_URI"));
        } else {
            m_database.setDatabaseName(absolute);
            m_database.setConnectOptions(QStringLiteral("QSQLITE_BUSY_TIMEOUT=500"));
        }
        if (!m_database.open())
            return fail(ProblemId::CannotWrite, m_database.lastError().text().toStdString());
        // Without this, SQLite reads nothing of a file that is shorter than its header says.
        if (use != Use::Record)
            run("PRAGMA writable_schema = ON");
        const Result<qlonglong> tables = run("SELECT count(*) FROM sqlite_master");
        COILBOX_TRY(tables);
        m_hasSchema = *tables > 0;
        if (m_hasSchema && run("PRAGMA application_id") != applicationId)
            return fail(ProblemId::NotARecording);
        if (const qlonglong version = run("PRAGMA user_version").value_or(0); version > schemaVersion)
            return fail(ProblemId::NewerFormat, version, schemaVersion);
        return {};
    }

    Result<RecordedValues> readAll() {
        QSqlQuery query(m_database);
        query.setForwardOnly(true);
        const auto textAt = [&query](int column) { return query.value(column).toString().toStdString(); };
        const auto select = [&query](const char* statement) {
            return query.exec(sqlText(statement)) ? Result<>()
                                                  : fail(ProblemId::CannotRead, query.lastError().text().toStdString());
        };
        std::vector<RecordedSeries> all;
        std::unordered_map<qlonglong, std::size_t> indexOf;
        COILBOX_TRY(select("SELECT id, device, name, unit, modbus_table, address, type FROM registers"));
        while (query.next()) {
            indexOf[query.value(0).toLongLong()] = all.size();
            const auto table = static_cast<Table>(indexOfName(tableNames, textAt(4)).value_or(0));
            all.push_back({textAt(1),
                           textAt(2),
                           textAt(3),
                           {table, 0, query.value(5).toUInt()},
                           parseType(textAt(6)).value_or(ValueFormat())});
        }
        COILBOX_TRY(checkRead(query));
        COILBOX_TRY(select("SELECT register, time, value, quality FROM samples ORDER BY rowid"));
        RowTally tally;
        std::pair<QString, Timestamp> time;
        for (std::size_t row = 1; query.next(); ++row) {
            if (row > mostRecordedValues)
                return fail(ProblemId::OverLimit, say("values in a recording"), mostRecordedValues);
            const auto index = indexOf.find(query.value(0).toLongLong());
            if (const QString iso = query.value(1).toString(); iso != time.first)
                time = {iso, recordedTime(iso)};
            // SQLite reads what is missing of a page as zeros, so a row that was cut shows by its last column.
            if (index == indexOf.end() || time.second == Timestamp() || query.value(3).toString().endsWith(QChar(0))) {
                tally.noteDamage(Problem(ProblemId::CannotRead, say("row %1 is damaged", row)));
                continue;
            }
            all[index->second].times.push_back(time.second);
            all[index->second].values.push_back(textAt(2));
            tally.countRow(time.second);
        }
        if (const Result<> ended = checkRead(query); !ended)
            tally.noteDamage(ended.error());
        return tally.conclude(std::move(all)).map([this](RecordedValues values) {
            values.alarms = readAlarms();
            return values;
        });
    }

    Result<> write(std::span<const MarkedSample> samples) override {
        return inTransaction([&] { return insert(samples); });
    }

    Result<> writeAlarms(std::span<const AlarmEvent> events) override {
        return inTransaction([&]() -> Result<> {
            COILBOX_TRY(run(alarmSchema));
            COILBOX_TRY(run("PRAGMA user_version = 2"));
            for (const AlarmEvent& event : events)
                COILBOX_TRY(
                    run("INSERT OR REPLACE INTO alarms VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                        {sqlText(event.name), sqlText(event.device), sqlText(event.stateName()),
                         sqlText(isoText(event.came)), event.went ? sqlText(isoText(*event.went)) : QVariant(),
                         event.extreme ? *event.extreme : QVariant(), sqlText(event.unit), sqlText(event.evidence)}));
            return {};
        });
    }

private:
    std::vector<AlarmEvent> readAlarms() {
        std::vector<AlarmEvent> events;
        QSqlQuery query(m_database);
        query.setForwardOnly(true);
        query.exec(
            "SELECT name, device, state, came, went, extreme, unit, files FROM alarms ORDER BY came LIMIT 1000000");
        const auto textAt = [&query](int column) { return query.value(column).toString().toStdString(); };
        while (query.isActive() && query.next()) {
            const auto state = indexOfName(alarmStateNames, textAt(2));
            const Timestamp came = recordedTime(query.value(3).toString());
            const Timestamp went = recordedTime(query.value(4).toString());
            if (state && came != Timestamp())
                events.push_back({events.size() + 1, textAt(0), textAt(1), static_cast<AlarmEvent::State>(*state), came,
                                  went == Timestamp() ? std::nullopt : std::optional(went),
                                  query.isNull(5) ? std::nullopt : std::optional(query.value(5).toDouble()), textAt(6),
                                  textAt(7)});
        }
        return events;
    }

    Result<> ensureSchema() {
        if (m_hasSchema)
            return {};
        for (const char* statement : schema)
            COILBOX_TRY(run(statement));
        COILBOX_TRY(run(QStringLiteral("PRAGMA application_id = %1").arg(applicationId)));
        return run("PRAGMA user_version = 1").map([](qlonglong) {});
    }

    Result<> inTransaction(const std::function<Result<>()>& change) {
        // With the write-ahead log, a commit outlives a kill, and other programs can read while we record.
        if (!std::exchange(m_isTuned, true)) {
            run("PRAGMA journal_mode = WAL");
            run("PRAGMA synchronous = NORMAL");
        }
        Result<> done =
            run("BEGIN").and_then([this](qlonglong) { return ensureSchema(); }).and_then(change).and_then([this] {
                return run("COMMIT").map([](qlonglong) {});
            });
        if (!done) {
            run("ROLLBACK");
            m_ids.clear();
        }
        m_hasSchema = m_hasSchema || done;
        return done;
    }

    // next() is false after an error as it is at the end.
    static Result<> checkRead(const QSqlQuery& query) {
        return query.lastError().isValid() ? fail(ProblemId::CannotRead, query.lastError().databaseText().toStdString())
                                           : Result<>();
    }

    // The first column of the first row, if there is one.
    Result<qlonglong> run(const QString& statement, const QVariantList& values = {}) {
        QSqlQuery query(m_database);
        COILBOX_TRY(checkWritten(query, query.prepare(statement)));
        for (const QVariant& value : values)
            query.addBindValue(value);
        COILBOX_TRY(checkWritten(query, query.exec()));
        return query.next() ? query.value(0).toLongLong() : 0;
    }

    Result<std::vector<qlonglong>> idsOf(const Device& device) {
        std::vector<qlonglong> ids;
        if (!device.model.computed().empty())
            COILBOX_TRY(run("PRAGMA user_version = 2"));
        for (const Register& reg : device.model.registers) {
            const QVariantList key{sqlText(device.name),
                                   device.slaveId,
                                   sqlText(nameOf(reg.location.table)),
                                   reg.location.address,
                                   sqlText(typeName(reg.format)),
                                   sqlText(reg.name),
                                   sqlText(reg.unit)};
            const Result<qlonglong> id = isRecorded(reg) ? run("INSERT INTO registers VALUES (NULL, ?, ?, ?, ?, ?, ?, "
                                                               "?) ON CONFLICT DO UPDATE SET name = name RETURNING id",
                                                               key)
                                                         : 0;
            COILBOX_TRY(id);
            ids.push_back(*id);
        }
        return ids;
    }

    Result<> insert(std::span<const MarkedSample> samples) {
        SampleRows rows(m_database);
        COILBOX_TRY(rows.prepare());
        for (const auto& [sample, isWanted] : samples) {
            auto& [known, ids] = m_ids[sample.device->name];
            if (known != sample.device) {
                Result<std::vector<qlonglong>> found = idsOf(*sample.device);
                COILBOX_TRY(found);
                ids = std::move(*found);
                known = sample.device;
            }
            const QString time = sqlText(isoText(sample.time));
            for (std::size_t i = 0; i < ids.size(); ++i) {
                if (isWanted[i])
                    COILBOX_TRY(rows.add(time, ids[i],
                                         storedValue(sample.device->model.registers[i], sample.readings[i]),
                                         sample.readings[i].qualityName()));
            }
        }
        return rows.flush();
    }

    QString m_connection = QUuid::createUuid().toString();
    QSqlDatabase m_database;
    std::map<std::string, std::pair<std::shared_ptr<const Device>, std::vector<qlonglong>>> m_ids;
    bool m_hasSchema = false;
    bool m_isTuned = false;
};

Result<RecordedValues> readDatabase(const QString& path, SqliteStore::Use use) {
    SqliteStore store;
    const Result<> opened = store.open(path, use);
    if (!opened && opened.error().id == ProblemId::NotARecording)
        return fail(ProblemId::CannotRead, say("it is not a recording"));
    if (!opened && opened.error().id == ProblemId::CannotWrite)
        return fail(ProblemId::CannotRead, opened.error().values.at(0));
    return opened.and_then([&] { return store.readAll(); });
}

// The last rows of a recording that was killed are in its write-ahead log, which takes a writable folder to read.
Result<RecordedValues> readCopyOfDatabase(const QString& path) {
    const QTemporaryDir folder;
    const QString copy = folder.filePath(QStringLiteral("recording"));
    if (!folder.isValid() || !QFile::copy(path, copy) || !QFile::copy(path + "-wal", copy + "-wal"))
        return fail(ProblemId::CannotRead, say("it was not closed, and no temporary copy of it can be made"));
    for (const char* suffix : {"", "-wal"})
        QFile::setPermissions(copy + suffix, QFile::ReadOwner | QFile::WriteOwner);
    return readDatabase(copy, SqliteStore::Use::Read);
}

} // namespace

Result<RecordedValues> readSqliteRecording(const QString& path) {
    using enum SqliteStore::Use;
    const QFileInfo file(QFileInfo(path).canonicalFilePath());
    const bool isFinished = QFileInfo(file.filePath() + "-wal").size() == 0;
    // In a writable folder, SQLite would leave its two files behind beside a read-only recording.
    if (isFinished && !file.isWritable())
        return readDatabase(path, ReadUnchanging);
    Result<RecordedValues> read = readDatabase(path, Read);
    if (read || read.error().id != ProblemId::CannotRead)
        return read;
    return isFinished ? readDatabase(path, ReadUnchanging) : readCopyOfDatabase(file.filePath());
}

Result<std::unique_ptr<RecordingStore>> openSqliteRecording(const QString& path) {
    if (isPipeOrDevice(path))
        return fail(ProblemId::CannotWrite, say("a pipe or a device can take a CSV recording, but not a database"));
    auto store = std::make_unique<SqliteStore>();
    COILBOX_TRY(store->open(path, SqliteStore::Use::Record));
    return store;
}

} // namespace coilbox
