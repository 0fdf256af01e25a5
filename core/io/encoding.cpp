#include "core/io/encoding.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <memory>

#include <iconv.h>
#include <uchardet.h>

#include "core/base/strings.h"

namespace millrace {
namespace {

using namespace std::string_view_literals;

struct Converted {
    std::string text;
    bool whole;  ///< If not, `text` ends where the bytes stopped making sense.
};

Converted convert(std::string_view bytes, const std::string& from, const char* to = "UTF-8") {
    iconv_t handle = iconv_open(to, from.c_str());
    if (reinterpret_cast<std::intptr_t>(handle) == -1) {
        throw InputError(
            "unknown-encoding", {},
            Text::tr("The encoding “%1” is unknown. Use a name such as windows-1252.").arg(from));
    }
    const std::unique_ptr<void, int (*)(iconv_t)> closer(handle, iconv_close);
    char* in = const_cast<char*>(bytes.data());  // iconv does not write to it
    std::size_t inLeft = bytes.size();
    std::string text;
    std::array<char, 1 << 16> block{};
    for (bool more = inLeft > 0; more;) {
        char* out = block.data();
        std::size_t outLeft = block.size();
        more = iconv(handle, &in, &inLeft, &out, &outLeft) == static_cast<std::size_t>(-1) && errno == E2BIG;
        if (!more) iconv(handle, nullptr, nullptr, &out, &outLeft);  // some code pages hold back a letter
        text.append(block.data(), out);
    }
    return {std::move(text), inLeft == 0};
}

bool isHigh(char c) {
    return static_cast<unsigned char>(c) >= 0x80;
}

bool isUtf8(std::string_view bytes) {
    return std::ranges::none_of(bytes, isHigh) || convert(bytes, "UTF-8", "UTF-16LE").whole;
}

/// From a byte-order mark, or from the zero bytes that digits and separators have in UTF-16.
std::string markedEncoding(std::string_view bytes) {
    if (bytes.starts_with("\xef\xbb\xbf")) return "UTF-8";
    if (bytes.starts_with("\xff\xfe\0\0"sv)) return "UTF-32LE";
    if (bytes.starts_with("\0\0\xfe\xff"sv)) return "UTF-32BE";
    if (bytes.starts_with("\xff\xfe")) return "UTF-16LE";
    if (bytes.starts_with("\xfe\xff")) return "UTF-16BE";
    std::array<std::size_t, 2> zeros{};
    const std::size_t sample = std::min<std::size_t>(bytes.size(), 4096);
    for (std::size_t i = 0; i < sample; ++i) zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    if (zeros[1] > sample / 8 && zeros[1] > 4 * zeros[0]) return "UTF-16LE";
    if (zeros[0] > sample / 8 && zeros[0] > 4 * zeros[1]) return "UTF-16BE";
    return {};
}

/// How the bytes above 127 lie in a text that is not valid UTF-8.
struct HighBytes {
    std::size_t count = 0;
    std::size_t longestRun = 0;
    std::size_t japaneseLeads = 0;
    std::size_t pastHangul = 0;  ///< Lead bytes that Chinese has and Korean has not.
    std::size_t pastCommonHanzi = 0;
    std::size_t inUtf8Sequences = 0;

    explicit HighBytes(std::string_view bytes) {
        for (std::size_t i = 0, run = 0; i < bytes.size(); ++i) {
            const auto byte = static_cast<unsigned char>(bytes[i]);
            run = byte >= 0x80 ? run + 1 : 0;
            count += byte >= 0x80 ? 1 : 0;
            longestRun = std::max(longestRun, run);
            japaneseLeads += byte > 0x80 && byte < 0x91 && byte != 0x85 ? 1 : 0;
            pastHangul += run % 2 == 1 && byte > 0xc8 ? 1 : 0;
            pastCommonHanzi += run % 2 == 1 && byte > 0xd7 ? 1 : 0;
            const std::size_t length = byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : byte >= 0xc2 ? 2 : 0;
            const std::string_view rest = bytes.substr(i + 1, length > 0 ? length - 1 : 0);
            if (rest.size() + 1 == length &&
                std::ranges::all_of(rest, [](char c) { return (c & 0xc0) == 0x80; }))
                inUtf8Sequences += length;
        }
    }
};

std::string detectedCodePage(std::string_view bytes) {
    // Digits say nothing about a language and drown what does.
    std::string words;
    for (std::size_t i = 0; i < bytes.size() && words.size() < 100000; ++i) {
        if (isHigh(bytes[i]) || (i > 0 && isHigh(bytes[i - 1])) || bytes[i] >= 'A') {
            words += bytes[i];
        } else if (!words.ends_with(' ')) {
            words += ' ';
        }
    }
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), words.data(), words.size());
    uchardet_data_end(detector.get());
    const std::string name = asciiLower(uchardet_get_charset(detector.get()));
    const bool western =
        name == "iso-8859-1" || name == "iso-8859-15" || name == "windows-1252" || name.starts_with("utf");
    return name == "shift_jis" ? "cp932" : western ? "" : name;
}

/// The detector needs more text than a table's few names give, so the shape of the bytes decides where it
/// cannot.
std::string likeliestCodePage(std::string_view bytes) {
    const HighBytes high(bytes);
    const auto fits = [bytes](const char* name) { return convert(bytes, name).whole; };
    if (high.inUtf8Sequences >= 4 && 5 * high.inUtf8Sequences >= 4 * high.count)
        return "UTF-8";  // with a damaged spot to name
    if (high.japaneseLeads >= 3 && 3 * high.japaneseLeads >= high.count && fits("cp932")) return "cp932";
    if (high.longestRun <= 2 && high.count < 200 && fits("windows-1252")) return "windows-1252";
    const bool pairs = high.longestRun >= 4 && high.pastCommonHanzi == 0 && fits("gbk");
    if (const std::string name = detectedCodePage(bytes); !name.empty() && (!pairs || high.count >= 60))
        return name;
    return !pairs ? "windows-1252" : high.pastHangul == 0 && high.count >= 8 ? "cp949" : "gb18030";
}

void unifyLineEnds(std::string& text) {
    if (text.find('\r') == std::string::npos) return;
    std::size_t kept = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const std::size_t next =
            text[i] == '\r' && text[i + 1] == '\r' ? i + 2 : i + 1;  // \r\r\n is one end too
        if (text[i] == '\r' && text[next] == '\n') continue;
        text[kept++] = text[i] == '\r' ? '\n' : text[i];
    }
    text.resize(kept);
}

Problem guessedEncoding(const std::string& text, const std::string& name) {
    const std::size_t first = std::ranges::find_if(text, isHigh) - text.begin();
    std::size_t begin = text.rfind('\n', first) + 1;
    if (first > begin + 30) begin = first - 30;
    const std::string_view sample = std::string_view(text).substr(begin, text.find('\n', first) - begin);
    return {"guessed-encoding", lineAt(text, first),
            Text::tr("The file is not UTF-8 and was read as %1: “%2”. If that looks wrong, name the encoding "
                     "(--encoding).")
                .arg(name)
                .arg(abridged(sample)),
            Severity::Warning};
}

}  // namespace

std::string decodeText(std::string_view bytes, const std::string& encoding, Problems& warnings) {
    std::string name = markedEncoding(bytes);
    if (name.empty()) name = encoding;
    const bool unicode = name.starts_with("UTF-16") || name.starts_with("UTF-32");
    const auto refuseBinary = [](std::string_view text) {
        if (text.find('\0') == std::string_view::npos) return;
        throw InputError("not-text", {},
                         Text::tr("This is neither text nor a kind of file that Millrace reads."));
    };
    while (!unicode && name.empty() && (bytes.ends_with('\0') || bytes.ends_with('\x1a')))
        bytes.remove_suffix(1);
    if (!unicode && encoding.empty()) refuseBinary(bytes);

    const bool guessed = name.empty() && !isUtf8(bytes);
    if (guessed) name = likeliestCodePage(bytes);
    auto [text, whole] = name.empty() ? Converted{std::string(bytes), true} : convert(bytes, name);
    unifyLineEnds(text);
    if (!whole) {
        throw InputError(
            "bad-encoding", lineAt(text, text.size()),
            Text::tr("The text is not valid %1. Save it as UTF-8, or name its encoding (--encoding).")
                .arg(name));
    }
    refuseBinary(text);
    while (text.starts_with("\ufeff")) text.erase(0, 3);
    if (guessed) warnings.push_back(guessedEncoding(text, name));
    return std::move(text);
}

Text lineAt(std::string_view text, std::size_t offset) {
    return Text::tr("line %1").arg(std::ranges::count(text.substr(0, offset), '\n') + 1);
}

}  // namespace millrace
