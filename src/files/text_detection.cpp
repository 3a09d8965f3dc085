#include "files/text_detection.h"

#include "files/text_file.h"
#include "files/vocabulary.h"
#include "registers/values/text.h"

#include <QStringDecoder>

#include <uchardet.h>

#include <memory>
#include <utility>

namespace coilbox {
namespace {

constexpr const char* westernEncoding = "windows-1252";
constexpr qsizetype sampledBytes = 100'000;
// With fewer bytes outside ASCII, the statistics of a language say little.
constexpr qsizetype enoughEvidence = 100;

bool isHigh(char byte) {
    return (byte & 0x80) != 0;
}

// Nothing if the encoding is unknown, or has no character for some of the bytes.
std::optional<QString> decodedAs(const QByteArray& bytes, const std::string& encoding) {
    QStringDecoder decoder(encoding.c_str());
    const QString text = decoder.isValid() ? QString(decoder.decode(bytes)) : QString();
    const bool hasSubstitutes =
        text.contains(QChar::ReplacementCharacter) || text.count(QChar(0x1A)) > bytes.count(0x1A);
    return decoder.isValid() && !decoder.hasError() && !hasSubstitutes ? std::optional(text) : std::nullopt;
}

// Of the character outside ASCII that starts here; 0 if it is no UTF-8.
qsizetype utf8SizeAt(const QByteArray& bytes, qsizetype at) {
    const auto lead = static_cast<std::uint8_t>(bytes[at]);
    const qsizetype size = lead < 0xC2 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    return at + size <= bytes.size() && QByteArrayView(bytes).sliced(at, size).isValidUtf8() ? size : 0;
}

// UTF-8 into which somebody has pasted or typed a few bytes of another encoding.
std::optional<DetectedText> mendedUtf8(const QByteArray& bytes) {
    QStringDecoder western(westernEncoding);
    QByteArray mended;
    std::vector<std::size_t> strayLines;
    qsizetype balance = 0;
    bool hasCleanLine = false;
    std::size_t line = 1;
    for (qsizetype at = 0, goodInLine = 0; at <= bytes.size();) {
        const qsizetype size = at == bytes.size() || !isHigh(bytes[at]) ? 1 : utf8SizeAt(bytes, at);
        const bool isNewStrayLine = strayLines.empty() || strayLines.back() != line;
        if (at == bytes.size() || bytes[at] == '\n') {
            hasCleanLine |= std::exchange(goodInLine, 0) > 0 && isNewStrayLine;
            ++line;
        }
        if (size == 0 && isNewStrayLine)
            strayLines.push_back(line);
        goodInLine += size > 1 ? 1 : 0;
        balance += size > 1 ? 1 : size - 1;
        if (size == 0)
            mended +=
                (western.isValid() ? QString(western.decode(bytes.mid(at, 1))) : QString::fromLatin1(bytes.mid(at, 1)))
                    .toUtf8();
        else if (at < bytes.size())
            mended.append(bytes.constData() + at, size);
        at += std::max<qsizetype>(size, 1);
    }
    if (strayLines.empty() || balance < 0 ||
        !(hasCleanLine || balance > enoughEvidence || bytes.startsWith("\xEF\xBB\xBF")))
        return std::nullopt;
    return DetectedText{mended.toStdString(), "utf-8",
                        Problem(ProblemId::StrayBytes, strayLines.size()).at(lineName(strayLines.front()))};
}

// Whole lines, so that no character is cut, and only those that tell encodings apart.
QByteArray tellingLines(const QByteArray& bytes) {
    QByteArray sample;
    for (qsizetype at = 0; at < bytes.size() && sample.size() < sampledBytes;) {
        const qsizetype found = bytes.indexOf('\n', at);
        const qsizetype end = found < 0 ? bytes.size() : found + 1;
        if (std::any_of(bytes.begin() + at, bytes.begin() + end, isHigh))
            sample += bytes.mid(at, std::min(end - at, sampledBytes));
        at = end;
    }
    return sample;
}

std::optional<std::string> encodingOfKnownWords(const QByteArray& sample) {
    std::optional<std::string> best;
    std::size_t most = 0;
    for (const char* encoding : {"gb18030", "shift-jis", "windows-1251", "big5", "euc-jp", "koi8-r", "ibm866"}) {
        const std::size_t terms = countNonLatinTerms(decodedAs(sample, encoding).value_or(QString()).toStdString());
        if (terms > most) {
            most = terms;
            best = encoding;
        }
    }
    return best;
}

// Western text has the letters and signs of its languages, seldom more than two in a row.
bool looksWestern(const QByteArray& sample) {
    static const QString usual =
        QStringLiteral("°µ²³±§·×÷€®©™½¼¾‰–—‘’“”„…•«»´¿¡ªºßàáâãäåæçèéêëìíîïñòóôõöøùúûüœ\u00a0\u00ad");
    const QString text = decodedAs(sample, westernEncoding).value_or(QString::fromLatin1(sample));
    qsizetype odd = 0;
    qsizetype all = 0;
    qsizetype run = 0;
    for (const QChar character : text) {
        run = character.unicode() < 0x80 || character == u'\u00a0' ? 0 : run + 1;
        all += run > 0 ? 1 : 0;
        odd += run > 2 || (run > 0 && !usual.contains(character.toLower()) && !usual.contains(character)) ? 1 : 0;
    }
    return odd * 50 <= all;
}

std::string encodingByStatistics(const QByteArray& sample) {
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), sample.constData(), sample.size());
    uchardet_data_end(detector.get());
    const std::string name = lowered(uchardet_get_charset(detector.get()));
    return name == "shift_jis" ? "shift-jis" : name == "uhc" ? "euc-kr" : name;
}

// Without its text.
DetectedText guessEncoding(const QByteArray& bytes) {
    const QByteArray sample = tellingLines(bytes);
    const auto assumed = [](const std::string& encoding) {
        return DetectedText{{}, encoding, Problem(ProblemId::ImportAssumed, say("The text is read as %1", encoding))};
    };
    if (const auto known = encodingOfKnownWords(sample))
        return assumed(*known);
    const std::string guess = encodingByStatistics(sample);
    const bool fits = !guess.empty() && decodedAs(sample, guess);
    const bool hasEvidence = std::ranges::count_if(sample, isHigh) >= enoughEvidence;
    // Polish and Czech letters stand where Western text has others that are just as usual.
    const bool mayBeCentral = hasEvidence && (guess == "windows-1250" || guess == "iso-8859-2");
    if (looksWestern(sample) && !mayBeCentral)
        return {{}, westernEncoding};
    if (fits && hasEvidence && !guess.starts_with("iso-8859") &&
        (guess == "windows-1251" || !guess.starts_with("windows")))
        return assumed(guess);
    const std::string likeliest = fits ? guess : westernEncoding;
    return {{}, likeliest, Problem(ProblemId::AmbiguousEncoding, likeliest)};
}

Result<DetectedText> withText(DetectedText detected, const QByteArray& unicode) {
    Result<std::string> text = decodeText(unicode);
    COILBOX_TRY(text);
    detected.text = std::move(*text);
    return detected;
}

} // namespace

Result<DetectedText> detectText(const QByteArray& bytes, std::string_view encoding) {
    const std::string named = lowered(trimmed(encoding));
    if (!named.empty() && !QStringDecoder(named.c_str()).isValid() && named != "latin-1")
        return fail(ProblemId::BadValue, encoding, say("the encoding"),
                    say("one that this system has, such as utf-8, gbk, shift-jis or windows-1251"));
    const bool isUnicode =
        bytes.isValidUtf8() || bytes.contains('\0') || bytes.startsWith("\xFF\xFE") || bytes.startsWith("\xFE\xFF");
    if (named.empty() && isUnicode)
        return withText({}, bytes);
    if (const auto mended = !isUnicode && (named.empty() || named == "utf-8") ? mendedUtf8(bytes) : std::nullopt)
        return withText(*mended, QByteArray::fromStdString(mended->text));
    DetectedText detected = named.empty() ? guessEncoding(bytes) : DetectedText{{}, named};
    if (!named.empty() && named != "latin-1" && !decodedAs(bytes, named))
        detected.remark = Problem(ProblemId::ImportAssumed, say("Some bytes are no characters in %1", named));
    QStringDecoder decoder(detected.encoding.c_str());
    return withText(detected,
                    (decoder.isValid() ? QString(decoder.decode(bytes)) : QString::fromLatin1(bytes)).toUtf8());
}

} // namespace coilbox
