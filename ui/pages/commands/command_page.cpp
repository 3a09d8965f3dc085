#include "pages/commands/command_page.h"

#include "engine/api/command_message.h"
#include "protocol/dissect.h"
#include "registers/values/text.h"
#include "style/language.h"
#include "style/text.h"

#include <QGroupBox>
#include <QVBoxLayout>

namespace coilbox::ui {
namespace {

// In a list of whole numbers, "1,0" is rather two of them, and stays to be refused.
Result<> takeDecimalCommas(std::string& list, const ValueFormat& format,
                           std::span<const std::string_view> beyondDoubt) {
    if (format.kind() == ValueKind::Text)
        return {};
    std::string taken = list;
    for (std::string_view word : split(list, " \t")) {
        word.remove_suffix(word.ends_with(',') ? 1 : 0);
        if (mayGroupThousands(word) &&
            (format.kind() != ValueKind::Float || std::ranges::count(beyondDoubt, word) == 0))
            return fail(pointInDoubt(word, say("Values")));
        if (format.kind() == ValueKind::Float)
            taken.replace(word.data() - list.data(), word.size(), withDecimalPoint(word));
    }
    list = std::move(taken);
    return {};
}

// Their points have come from us or from a file, so they are decimal ones.
std::vector<std::string_view> floatsOf(const Command& saved) {
    if (saved.format.kind() != ValueKind::Float)
        return {};
    std::vector<std::string_view> floats = split(saved.values, " \t,");
    for (const CommandGroup& group : saved.groups)
        std::ranges::copy(split(group.values, " \t,"), std::back_inserter(floats));
    return floats;
}

// Choosing another device must not leave the command addressed to the first one's ID.
Settings<Command> commandFields(const Document& document) {
    Settings<Command> fields = commandSettings();
    Setting<Command>& device = *placeOf(fields, "device");
    device.matters = [&document](const Command&, Scope) { return document.config().devices.size() > 1; };
    device.set = [&document, set = device.set](Command& command, std::string_view text) {
        return set(command, text).map([&] { command.slaveId = document.config().deviceOf(command).slaveId; });
    };
    return fields;
}

} // namespace

CommandPage::CommandPage(Workspace& workspace)
    : FormPage(workspace, commandFields(workspace.document), 1),
      m_send(addButton(tr("Send"), "send", [this] { send(); })) {
    m_bytes->setObjectName("bytes");
    m_bytes->setAccessibleName(tr("Bytes to send"));
    m_bytes->setReadOnly(true);
    m_bytes->setFont(fixedFont());
    m_bytes->setFixedHeight(4 * m_bytes->fontMetrics().height());
    m_bytes->setTabChangesFocus(true);
    m_result->setObjectName("result");
    m_result->setAccessibleName(tr("Result"));

    auto* request = new QGroupBox(tr("Bytes to send"));
    auto* requestRows = new QVBoxLayout(request);
    requestRows->addWidget(m_bytes);
    requestRows->addWidget(m_remarks->wrapped());
    auto* response = new QGroupBox(tr("Result"));
    auto* responseRows = new QVBoxLayout(response);
    responseRows->addWidget(m_verdict->wrapped());
    responseRows->addWidget(m_result, 1);
    auto* column = new QVBoxLayout(m_side);
    column->setContentsMargins(6, 0, 0, 0);
    column->addWidget(request);
    column->addWidget(response, 1);
    m_body->addWidget(m_side);
    m_side->setFixedWidth(48 * fontMetrics().averageCharWidth());
    form.setLabelWidth(18);
    connect(&engine(), &EngineProxy::commandsChanged, this, &CommandPage::showResult);
}

Result<Command> CommandPage::meaningOf(Command typed) const {
    const Command before = saved();
    const std::vector<std::string_view> floats = floatsOf(before);
    const ValueFormat format = typed.is({5, 15}) ? ValueFormat{ValueType::Int1} : typed.format;
    if (typed.is({5, 6, 15, 16, 23}))
        COILBOX_TRY(takeDecimalCommas(typed.values, format, floats));
    for (CommandGroup& group : typed.is({21}) ? std::span(typed.groups) : std::span<CommandGroup>())
        COILBOX_TRY(takeDecimalCommas(group.values, format, floats));
    return typed;
}

Result<Command> CommandPage::checkedCommand() const {
    return form.check().and_then([this] { return meaningOf(form.draft()); });
}

void CommandPage::draftChanged() {
    const Command& command = form.draft();
    const Device& device = config().deviceOf(command);
    const Interface& link = config().interfaceOf(device);
    const Result<CommandMessage> message = checkedCommand().and_then(
        [&](const Command& meant) { return buildCommand(meant, device.model.layout, config().general.rules); });
    m_bytes->setPlainText(message ? toQt(toHex(previewBytes(message->request, link.packet))) : QString());
    QStringList remarks;
    const bool awaitsInput = !message && message.error().id == ProblemId::BadValue && message.error().values[0].empty();
    if (!message) {
        remarks << (awaitsInput ? tr("Enter %1.").arg(translated(message.error().values[2]))
                                : causeText(message.error()));
    } else {
        const OutgoingRequest& request = message->request;
        remarks << tr("To %1.").arg(translated(link.phrase()));
        if (!request.raw && command.slaveId != device.slaveId)
            remarks << tr("It goes to slave %1, but %2 has the ID %3.")
                           .arg(QString::number(command.slaveId), toQt(device.name), QString::number(device.slaveId));
        if (!request.raw && !onlyReads(request.pdu))
            remarks << tr("This can change the device.");
        if (!request.raw && link.packet == PacketType::Tcp)
            remarks << tr("The first two bytes, the transaction id, are set when it is sent.");
        for (const Problem& warning : message->warnings)
            remarks << causeText(warning) + u'.';
    }
    m_remarks->setText(remarks.join(u' '));
    m_remarks->setTone(awaitsInput                 ? Tone::Muted
                       : !message                  ? Tone::Error
                       : message->warnings.empty() ? Tone::Muted
                                                   : Tone::Warning);
    showResult();
}

void CommandPage::send() {
    const Result<Command> command = checkedCommand();
    if (!report(command.map([](const Command&) {})) || !requireRunning())
        return;
    m_send->setEnabled(false);
    engine().send({*command}, [this](const JobResult& result) {
        m_send->setEnabled(true);
        if (result.problem)
            messages().explain(*result.problem);
    });
}

// Only ever the result of the command as it now stands in the form.
void CommandPage::showResult() {
    const Result<Command> command = meaningOf(form.draft());
    const CommandResult* result = command ? engine().resultOf(*command) : nullptr;
    std::vector<ResultRow> rows = result ? result->rows : std::vector<ResultRow>();
    if (result && !result->pdu.empty() && form.draft().kind != CommandKind::Raw)
        rows.push_back({tr("response PDU").toStdString(), toHex(result->pdu)});
    m_result->setRowCount(static_cast<int>(rows.size()));
    for (std::size_t i = 0; i < rows.size(); ++i)
        m_result->setRow(static_cast<int>(i), {{translated(rows[i].label)}, {translated(rows[i].text)}});

    QString verdict = !result           ? tr("Not sent yet.")
                      : result->problem ? tr("Failed: %1").arg(causeText(*result->problem))
                                        : tr("Passed in %1 ms.").arg(millisecondsText(result->elapsed));
    for (const Problem& warning : result ? result->warnings : std::vector<Problem>())
        verdict += u' ' + causeText(warning) + u'.';
    m_verdict->setText(verdict);
    m_verdict->setTone(!result                    ? Tone::Muted
                       : result->problem          ? Tone::Error
                       : result->warnings.empty() ? Tone::Good
                                                  : Tone::Warning);
}

} // namespace coilbox::ui
