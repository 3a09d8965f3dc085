#pragma once

#include <memory>

namespace coilbox {

// A value that nearly always has its default, and then takes only the room of a pointer.
template <typename T>
class Rare {
public:
    Rare() = default;
    Rare(T value) : m_value(value == T() ? nullptr : std::make_unique<T>(std::move(value))) {}
    Rare(const Rare& other) : m_value(other.m_value ? std::make_unique<T>(*other) : nullptr) {}
    Rare(Rare&&) noexcept = default;
    Rare& operator=(Rare other) noexcept {
        std::swap(m_value, other.m_value);
        return *this;
    }
    ~Rare() = default;

    const T& operator*() const {
        static const T usual;
        return m_value ? *m_value : usual;
    }
    const T* operator->() const { return &**this; }

    // For code that serves both reading and changing.
    const T& held() const { return **this; }
    T& held() { return *(m_value ? m_value : m_value = std::make_unique<T>()); }

    bool operator==(const Rare& other) const { return m_value == other.m_value || **this == *other; }

private:
    std::unique_ptr<T> m_value;
};

} // namespace coilbox
