#include "core/base/unicode.h"

#include <array>
#include <cstdlib>
#include <memory>

#include <utf8proc.h>

namespace millrace {

std::string caseless(std::string_view text) {
    // Upper case first, so that the Turkish dotless i meets i, as it does in programs that compare capitals.
    const auto toUpper = [](utf8proc_int32_t character, void*) { return utf8proc_toupper(character); };
    utf8proc_uint8_t* bytes = nullptr;
    const utf8proc_ssize_t size = utf8proc_map_custom(
        reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text), &bytes,
        static_cast<utf8proc_option_t>(UTF8PROC_COMPOSE | UTF8PROC_COMPAT | UTF8PROC_CASEFOLD), toUpper,
        nullptr);
    const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> owner(bytes, std::free);
    return size < 0 ? std::string(text) : std::string(bytes, bytes + size);
}

std::string withoutAccents(std::string_view text, bool (*dropped)(char32_t)) {
    constexpr utf8proc_int32_t kFirstCyrillic = 0x400;
    std::string result;
    while (!text.empty()) {
        utf8proc_int32_t character = 0;
        const utf8proc_ssize_t length = utf8proc_iterate(
            reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text), &character);
        if (length < 0) return result + std::string(text);
        text.remove_prefix(length);
        std::array<utf8proc_int32_t, 4> parts{};
        utf8proc_decompose_char(character, parts.data(), std::ssize(parts), UTF8PROC_DECOMPOSE, nullptr);
        if (parts[0] < kFirstCyrillic) character = parts[0];
        const bool isAccent =
            character < kFirstCyrillic && utf8proc_category(character) == UTF8PROC_CATEGORY_MN;
        if (!isAccent && !dropped(character)) result += utf8(character);
    }
    return result;
}

std::string utf8(char32_t character) {
    std::array<utf8proc_uint8_t, 4> bytes{};
    const utf8proc_ssize_t size =
        utf8proc_encode_char(static_cast<utf8proc_int32_t>(character), bytes.data());
    return {bytes.begin(), bytes.begin() + size};
}

}  // namespace millrace
