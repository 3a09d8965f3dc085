#pragma once

#include <system_error>
#include <unistd.h>

namespace coilbox::test {

// Gives up root's rights for as long as it lives. Any other user stays as they are.
class Unprivileged {
public:
    Unprivileged() {
        constexpr uid_t nobody = 65534;
        if (m_wasRoot && setresuid(nobody, nobody, 0) != 0)
            throw std::system_error(errno, std::generic_category(), "setresuid");
    }
    ~Unprivileged() {
        if (m_wasRoot && setresuid(0, 0, 0) != 0)
            _exit(1);
    }

private:
    bool m_wasRoot = geteuid() == 0;
};

} // namespace coilbox::test
