#include "engine/line/transaction.h"

namespace coilbox {

Problem unconfirmedWrite(const Problem& cause) {
    if (isUnconfirmedWrite(cause))
        return cause;
    return Problem(cause.is(ProblemKind::Malformed) ? ProblemId::WriteReplyInvalid : ProblemId::WriteUnconfirmed,
                   cause.phrase());
}

bool isUnconfirmedWrite(const Problem& problem) {
    return problem.id == ProblemId::WriteUnconfirmed || problem.id == ProblemId::WriteReplyInvalid;
}

} // namespace coilbox
