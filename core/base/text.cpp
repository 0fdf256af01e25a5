#include "core/base/text.h"

#include "core/base/strings.h"

namespace millrace {

Text Text::tr(const char* pattern) {
    Text text;
    text.pattern_ = pattern;
    return text;
}

Text Text::verbatim(std::string_view words) {
    Text text;
    text.words_ = printable(abridged(words, 1000));
    return text;
}

Text Text::number(std::string_view digits) {
    const std::size_t point = digits.find('.');
    if (point == std::string_view::npos) return verbatim(digits);
    //: A number with its decimal mark.
    return Text::tr("%1.%2").arg(digits.substr(0, point)).arg(digits.substr(point + 1));
}

Text Text::join(const std::vector<Text>& parts, std::string_view separator) {
    Text text;
    for (const Text& part : parts) {
        if (part.empty()) continue;
        if (!text.values_.empty()) text.values_.push_back(verbatim(separator));
        text.values_.push_back(part);
    }
    return text;
}

Text Text::arg(Text value) && {
    values_.push_back(std::move(value));
    return std::move(*this);
}

Text Text::arg(std::string_view value) && {
    return std::move(*this).arg(verbatim(value));
}

Text Text::arg(double value) && {
    return std::move(*this).arg(number(exactNumber(value)));
}

std::string Text::render(Translator translate) const {
    std::string result = words_;
    if (pattern_ == nullptr) {
        for (const Text& part : values_) result += part.render(translate);
        return result;
    }
    const std::string pattern = translate != nullptr ? translate(pattern_) : pattern_;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const auto slot = static_cast<std::size_t>(pattern[i + 1] - '1');
        if (pattern[i] == '%' && slot < values_.size()) {
            result += values_[slot].render(translate);
            ++i;
        } else {
            result += pattern[i];
        }
    }
    return result;
}

}  // namespace millrace
