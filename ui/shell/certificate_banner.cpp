#include "shell/certificate_banner.h"

#include "config/setting.h"
#include "style/text.h"

#include <utility>

namespace coilbox::ui {

CertificateBanner::CertificateBanner(Workspace& workspace) : m_workspace(workspace) {
    setObjectName("certificate");
    connect(&workspace.engine, &EngineProxy::statusChanged, this, &CertificateBanner::refresh);
}

// A certificate that replaces a pinned one is not offered: that is what an attack would look like.
void CertificateBanner::refresh() {
    const std::vector<LinkStatus>& links = m_workspace.engine.status().links;
    const auto link = std::ranges::find_if(links, [](const LinkStatus& each) {
        return each.problem &&
               (each.problem->id == ProblemId::TlsUnknownIssuer || each.problem->id == ProblemId::TlsWrongName);
    });
    const std::optional<Problem> problem = link == links.end() ? std::nullopt : link->problem;
    if (std::exchange(m_shown, problem) == problem)
        return;
    if (!problem)
        return clear();
    inform(translated(Phrase(translatable("%1 shows a certificate that is not trusted, so nothing is sent.\n"
                                          "Subject: %2, valid from %3 to %4\nSHA-256: %5\n"
                                          "Pin it only if the device itself gives the same fingerprint."),
                             problem->values)),
           Tone::Warning);
    offer(tr("Pin This Certificate"), [this, side = link->side, name = link->name,
                                       fingerprint = problem->values.back().text()] { pin(side, name, fingerprint); });
}

void CertificateBanner::pin(Side side, const std::string& interfaceName, const std::string& fingerprint) {
    const Result<> pinned = m_workspace.document.edit(tr("Pin a certificate"), [&](Configuration& next) {
        Interface* found = findByName(next.interfaces(side), interfaceName);
        return found ? findSetting(interfaceSettings(), "fingerprint")->set(*found, fingerprint)
                     : fail(ProblemId::UnknownName, "interface", interfaceName);
    });
    if (!pinned)
        explain(pinned.error());
}

} // namespace coilbox::ui
