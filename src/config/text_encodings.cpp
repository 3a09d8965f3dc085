#include "config/text_encodings.h"

#include "protocol/bytes.h"
#include "registers/values/text.h"

#include <QStringConverter>

#include <map>
#include <mutex>

namespace coilbox {
namespace {

constexpr std::string_view commonEncodings[] = {
    usualEncodingName, "utf-8",        "gbk",          "gb18030",      "big5",       "shift-jis",  "euc-kr",
    "windows-1250",    "windows-1251", "windows-1252", "windows-1254", "iso-8859-2", "iso-8859-5", "koi8-r"};

// Converters put a substitute for what they lack, and do not always say so. The way back shows it.
class QtEncoding final : public TextEncoding {
public:
    explicit QtEncoding(std::string name) : m_name(std::move(name)) {}

    std::string_view name() const override { return m_name; }

    std::optional<std::string> decode(ByteView bytes) const override {
        const QByteArray given(reinterpret_cast<const char*>(bytes.data()), static_cast<qsizetype>(bytes.size()));
        const QString text = decoded(given);
        return encoded(text) == given ? std::optional(text.toStdString()) : std::nullopt;
    }

    std::optional<Bytes> encode(std::string_view utf8) const override {
        const QString text = QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
        const QByteArray bytes = encoded(text);
        return decoded(bytes) == text ? std::optional(Bytes(bytes.begin(), bytes.end())) : std::nullopt;
    }

    // Zero bytes end a text, so UTF-16 and its like cannot be one.
    bool isUsable() const { return QStringDecoder(m_name.c_str()).isValid() && encoded(QStringLiteral("A1")) == "A1"; }

private:
    QString decoded(const QByteArray& bytes) const {
        return QStringDecoder(m_name.c_str(), QStringConverter::Flag::ConvertInitialBom).decode(bytes);
    }
    QByteArray encoded(const QString& text) const { return QStringEncoder(m_name.c_str()).encode(text); }

    std::string m_name;
};

std::string withoutDashes(std::string_view name) {
    std::string plain = lowered(trimmed(name));
    std::erase_if(plain, [](char character) { return character == '-' || character == '_' || character == ' '; });
    return plain;
}

} // namespace

std::span<const std::string_view> commonEncodingNames() {
    return commonEncodings;
}

Result<const TextEncoding*> textEncodingNamed(std::string_view name) {
    constexpr std::size_t longestName = 40;
    const std::string key = withoutDashes(name);
    if (key.empty() || key == "latin1" || key == "iso88591")
        return nullptr;
    static std::mutex guard;
    static std::map<std::string, QtEncoding> made;
    const auto* common = std::ranges::find(commonEncodings, key, withoutDashes);
    QtEncoding encoding(common == std::end(commonEncodings) ? lowered(trimmed(name)) : std::string(*common));
    const std::scoped_lock lock(guard);
    const bool isName = name.size() <= longestName &&
                        key.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789") == std::string::npos;
    if (!made.contains(key) && !(isName && encoding.isUsable()))
        return fail(
            ProblemId::BadValue, name, "encoding",
            say("one that this system has, such as latin-1, utf-8, gbk, shift-jis or windows-1251; UTF-16 is the "
                "type wide-text"));
    return &made.try_emplace(key, std::move(encoding)).first->second;
}

} // namespace coilbox
