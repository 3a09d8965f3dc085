#include "control/methods.h"

#include "control/exact_numbers.h"
#include "files/recording/alarm_list.h"
#include "registers/presentation.h"
#include "registers/values/text.h"

#include <mutex>

#include <QJsonValue>
#include <QMetaObject>
#include <QMetaType>
#include <QStringList>
#include <QTimer>
#include <QVariant>

namespace coilbox {
namespace {

std::string statusOf(const Engine& engine, const Configuration& config) {
    constexpr std::array states{"closed", "opening", "open", "retrying", "resting", "searching"};
    constexpr std::array healths{"unknown", "responding", "errors", "silent", "backing-off", "polling-stopped"};
    const RunStatus run = engine.status();
    std::vector<std::string> links;
    for (const LinkStatus& link : run.links)
        links.push_back(JsonLine()
                            .text("name", link.name)
                            .text("side", link.side == Side::ToSlave ? "to-slave" : "to-master")
                            .text("description", link.description.text())
                            .text("state", states[static_cast<std::size_t>(link.state)])
                            .number("port", link.port)
                            .problem(link.problem ? &*link.problem : nullptr)
                            .object());
    std::vector<std::string> devices;
    for (const Device& device : config.devices) {
        const DeviceStatus& status = *engine.deviceStatus(device.name);
        devices.push_back(JsonLine()
                              .text("name", device.name)
                              .number("id", device.slaveId)
                              .flag("offline", device.offline)
                              .text("health", healths[static_cast<std::size_t>(status.health)])
                              .number("staged_writes", status.held.size())
                              .object());
    }
    std::vector<std::string> faults;
    for (const FaultRule& rule : config.faults)
        faults.push_back(JsonLine()
                             .text("name", rule.name)
                             .flag("enabled", rule.enabled)
                             .number("strikes", engine.strikesOf(rule.name))
                             .object());
    return JsonLine()
        .text("mode", findSetting(generalSettings(), "mode")->get(config.general))
        .flag("running", run.running)
        .flag("polling", run.polling)
        .flag("writes_locked", engine.writesLocked())
        .literal("links", jsonArray(links))
        .literal("devices", jsonArray(devices))
        .literal("faults", jsonArray(faults))
        .object();
}

// Taken as text, null would name a register without a name, and false would be address 0.
Result<> checkTypes(const Call& call) {
    static const QStringList flags{"value", "poll", "refresh", "changes", "writes", "offline", "enabled"};
    for (auto each = call.params.begin(); each != call.params.end(); ++each) {
        const QJsonValue given = each.value();
        const bool takesFlag = flags.contains(each.key());
        if (!given.isString() && !isNumber(given) && !(given.isBool() && takesFlag))
            return fail(ProblemId::BadValue, given.isBool() ? "true or false" : "null, a list or an object",
                        each.key().toStdString(), takesFlag ? "a single value" : "a string or a number");
    }
    return {};
}

} // namespace

// The engine's thread may still be answering when this object goes.
struct Methods::Mailbox {
    std::mutex lock;
    QObject* receiver;
};

std::string textOf(const QJsonValue& value) {
    if (value.isBool())
        return value.toBool() ? "1" : "0";
    if (!value.isDouble())
        return exactNumberIn(value).value_or(value.toString().toStdString());
    const QVariant number = value.toVariant();
    return number.typeId() == QMetaType::LongLong ? std::to_string(number.toLongLong()) : rawText(value.toDouble());
}

std::string jsonArray(std::span<const std::string> items) {
    return "[" + joined(std::vector<std::string_view>(items.begin(), items.end()), ",") + "]";
}

Methods::Methods(ControlHost& host) : m_host(host), m_mailbox(std::make_shared<Mailbox>()) {
    m_mailbox->receiver = &m_context;
}

Methods::~Methods() {
    const std::scoped_lock guard(m_mailbox->lock);
    m_mailbox->receiver = nullptr;
}

bool Methods::call(const QString& method, const Call& call) {
    static const std::map<QString, Result<> (Methods::*)(const Call&)> methods{{"status", &Methods::status},
                                                                               {"alarms", &Methods::alarms},
                                                                               {"open", &Methods::open},
                                                                               {"run", &Methods::run},
                                                                               {"stop", &Methods::stop},
                                                                               {"read", &Methods::read},
                                                                               {"write", &Methods::write},
                                                                               {"send", &Methods::send},
                                                                               {"subscribe", &Methods::subscribe},
                                                                               {"poll.create", &Methods::createPoll},
                                                                               {"poll.change", &Methods::changePoll},
                                                                               {"poll.delete", &Methods::deletePoll},
                                                                               {"device.set", &Methods::setDevice},
                                                                               {"fault.set", &Methods::setFault},
                                                                               {"fault.delete", &Methods::deleteFault}};
    const auto found = methods.find(method);
    if (found == methods.end())
        return false;
    if (const Result<> begun = checkTypes(call).and_then([&] { return (this->*found->second)(call); }); !begun)
        call.answer(fail(begun.error()));
    return true;
}

void Methods::ask(std::function<Result<std::string>(Engine&)> question,
                  std::function<void(const Result<std::string>&)> then) {
    m_host.post([mailbox = m_mailbox, question = std::move(question), then = std::move(then)](Engine& engine) {
        const Result<std::string> answer = question(engine);
        const std::scoped_lock guard(mailbox->lock);
        if (mailbox->receiver)
            QMetaObject::invokeMethod(
                mailbox->receiver, [then, answer] { then(answer); }, Qt::QueuedConnection);
    });
}

JobId Methods::begin(Job job) {
    return m_jobs.emplace(JobId{++m_lastJob}, std::move(job)).first->first;
}

void Methods::takeResults(const Changes& changes) {
    for (const CommandResult& result : changes.commands) {
        if (const auto job = m_jobs.find(result.job); job != m_jobs.end())
            job->second.command = result;
    }
    for (const JobResult& result : changes.jobs) {
        if (const auto job = m_jobs.extract(result.job))
            job.mapped().done(result, job.mapped().command);
    }
}

std::vector<NamedText> Methods::textsOf(const Call& call, std::initializer_list<std::string_view> except) {
    std::vector<NamedText> texts;
    for (auto each = call.params.begin(); each != call.params.end(); ++each) {
        if (std::string name = each.key().toStdString(); std::ranges::count(except, name) == 0)
            texts.push_back({std::move(name), textOf(each.value())});
    }
    return texts;
}

// A misspelt "device" must not send a write to the first one.
Result<> Methods::allowOnly(const Call& call, std::initializer_list<std::string_view> names) {
    return checkAllUsed(textsOf(call, names), names);
}

Result<bool> Methods::flagIn(const Call& call, const char* name, bool usual) {
    const QJsonValue given = call.params.value(QLatin1String(name));
    return given.isUndefined() || given.isBool() ? Result<bool>(given.toBool(usual))
                                                 : fail(ProblemId::BadValue, textOf(given), name, "true or false");
}

Result<std::size_t> Methods::deviceIn(const Call& call) const {
    const std::vector<Device>& devices = m_host.config().devices;
    const QJsonValue given = call.params.value(u"device");
    const std::string name = textOf(given);
    if (given.isUndefined()) {
        const auto isNoPoll = [this](const Device& device) { return !m_polls.contains(device.name); };
        if (std::ranges::count_if(devices, isNoPoll) != 1)
            return fail(ProblemId::BadValue, "", "device", "a device's name, since there are several");
        return std::ranges::find_if(devices, isNoPoll) - devices.begin();
    }
    const Device* found = findByName(devices, name);
    return found ? Result<std::size_t>(found - devices.data()) : fail(ProblemId::UnknownName, "device", name);
}

// The answer waits for the engine, so that what the client does next meets the change.
Result<> Methods::editAndAnswer(const Call& call, const ControlHost::Change& change, const std::string& json) {
    COILBOX_TRY(m_host.edit(change));
    ask([json](Engine&) { return json; }, call.answer);
    return {};
}

Result<> Methods::status(const Call& call) {
    COILBOX_TRY(allowOnly(call, {}));
    ask([](const Engine& engine) { return statusOf(engine, engine.configuration()); }, call.answer);
    return {};
}

Result<> Methods::alarms(const Call& call) {
    COILBOX_TRY(allowOnly(call, {}));
    ask(
        [](const Engine& engine) {
            std::vector<std::string> listed;
            for (const AlarmEvent& event : engine.alarms())
                listed.push_back(jsonOf(event).object());
            return jsonArray(listed);
        },
        call.answer);
    return {};
}

Result<> Methods::open(const Call& call) {
    COILBOX_TRY(allowOnly(call, {"path"}));
    if (call.params.value(u"path").toString().isEmpty())
        return fail(ProblemId::BadValue, "", "path", "a file name");
    COILBOX_TRY(m_host.open(call.params.value(u"path").toString()));
    m_polls.clear();
    m_reported.clear();
    ask([](const Engine& engine) { return statusOf(engine, engine.configuration()); }, call.answer);
    return {};
}

Result<> Methods::run(const Call& call) {
    COILBOX_TRY(allowOnly(call, {"poll"}));
    const Result<bool> polls = flagIn(call, "poll", m_host.config().general.mode == Mode::Master);
    COILBOX_TRY(polls);
    m_host.post([polls = *polls](Engine& engine) {
        engine.start();
        engine.setPolling(polls);
    });
    awaitLinks(call);
    return {};
}

void Methods::awaitLinks(const Call& call) {
    ask(
        [](const Engine& engine) -> Result<std::string> {
            const RunStatus run = engine.status();
            if (run.failure)
                return fail(*run.failure);
            const auto isSettled = [](const LinkStatus& link) {
                return link.state != LinkState::Opening &&
                       (link.side == Side::ToSlave || link.state == LinkState::Open);
            };
            return std::ranges::all_of(run.links, isSettled) ? statusOf(engine, engine.configuration()) : "";
        },
        [this, call](const Result<std::string>& status) {
            if (status && status->empty())
                QTimer::singleShot(10, &m_context, [this, call] { awaitLinks(call); });
            else
                call.answer(status);
        });
}

Result<> Methods::stop(const Call& call) {
    COILBOX_TRY(allowOnly(call, {}));
    ask([](Engine& engine) { return engine.stop(), "true"; }, call.answer);
    return {};
}

Result<> Methods::subscribe(const Call& call) {
    COILBOX_TRY(allowOnly(call, {"changes", "writes"}));
    const Result<bool> changes = flagIn(call, "changes", call.params.isEmpty());
    const Result<bool> writes = flagIn(call, "writes", call.params.isEmpty());
    COILBOX_TRY(changes);
    COILBOX_TRY(writes);
    *call.subscription = {*changes, *writes};
    if (*changes)
        m_reported.clear();
    ask([writes = *writes](Engine& engine) { return writes ? engine.reportMasterWrites() : void(), "true"; },
        call.answer);
    return {};
}

Result<> Methods::send(const Call& call) {
    const Configuration& config = m_host.config();
    Command command;
    if (call.params.contains(u"name")) {
        COILBOX_TRY(allowOnly(call, {"name"}));
        const Command* saved = findByName(config.commands, textOf(call.params.value(u"name")));
        if (!saved)
            return fail(ProblemId::UnknownName, "command", textOf(call.params.value(u"name")));
        command = *saved;
    } else {
        COILBOX_TRY(allowOnly(call, {"device", "pdu"}));
        const Result<std::size_t> device = deviceIn(call);
        const Result<Bytes> pdu = parseHex(textOf(call.params.value(u"pdu")));
        COILBOX_TRY(device);
        COILBOX_TRY(pdu);
        if (pdu->empty())
            return fail(ProblemId::BadValue, "", "pdu", "a function code and its data, in hex");
        command = {.device = config.devices[*device].name,
                   .kind = CommandKind::Custom,
                   .customFunction = pdu->front(),
                   .slaveId = config.devices[*device].slaveId,
                   .data = toBytes(ByteView(*pdu).subspan(1))};
    }
    const JobId job = begin({[call](const JobResult& result, const std::optional<CommandResult>& sent) {
        if (result.problem || !sent)
            return call.answer(fail(result.problem.value_or(Problem(ProblemId::Cancelled))));
        std::vector<std::string> fields;
        for (const ResultRow& row : sent->rows)
            fields.push_back(JsonLine().text("name", row.label.text()).text("value", row.text.text()).object());
        call.answer(JsonLine().text("response", toHex(sent->pdu)).literal("fields", jsonArray(fields)).object());
    }});
    m_host.post([job, command](Engine& engine) { engine.send(job, {command}); });
    return {};
}

Result<> Methods::setDevice(const Call& call) {
    COILBOX_TRY(allowOnly(call, {"device", "offline"}));
    if (m_host.config().general.mode != Mode::Slave)
        return fail(ProblemId::ControlRefused, "only a simulated device can be taken offline");
    const Result<std::size_t> index = deviceIn(call);
    COILBOX_TRY(index);
    const Result<bool> offline = flagIn(call, "offline", m_host.config().devices[*index].offline);
    COILBOX_TRY(offline);
    return editAndAnswer(call, [&](Configuration& next) {
        next.devices[*index].offline = *offline;
        return Result<>();
    });
}

Result<> Methods::setFault(const Call& call) {
    return editAndAnswer(call, [&](Configuration& next) -> Result<> {
        const std::string name = textOf(call.params.value(u"name"));
        FaultRule* rule = findByName(next.faults, name);
        // A misspelt name must not turn into a new rule that silences everything.
        if (!rule && !call.params.contains(u"effect"))
            return fail(ProblemId::UnknownName, "fault", name);
        std::vector<NamedText> texts = textsOf(call);
        return applyAll(faultSettings(), rule ? *rule : next.faults.emplace_back(FaultRule{.name = name}), texts);
    });
}

Result<> Methods::deleteFault(const Call& call) {
    COILBOX_TRY(allowOnly(call, {"name"}));
    const std::string name = textOf(call.params.value(u"name"));
    return editAndAnswer(call, [&](Configuration& next) {
        return std::erase_if(next.faults, [&](const FaultRule& rule) { return rule.name == name; }) > 0
                   ? Result<>()
                   : fail(ProblemId::UnknownName, "fault", name);
    });
}

} // namespace coilbox
