#pragma once

#include <concepts>
#include <string>
#include <string_view>
#include <vector>

/// Declares tr(), and tells lupdate under which context to file its strings.
#define MILLRACE_DECLARE_TR(Class) static Class tr(const char* pattern);

namespace millrace {

/// A sentence for people, kept apart from its values until it is shown so that the window can translate it.
/// Qt's lupdate collects every Text::tr("...") although the core does not use Qt.
class Text {
public:
    using Translator = std::string (*)(const char* pattern);

    Text() = default;

    /// tr() takes a literal in which %1 to %9 stand for the values.
    MILLRACE_DECLARE_TR(Text)
    /// Users' own words: never translated, never searched for %1.
    static Text verbatim(std::string_view words);
    /// A number that is written with a decimal point, which becomes the language's mark.
    static Text number(std::string_view digits);
    /// The parts that are not empty, with `separator` between them.
    static Text join(const std::vector<Text>& parts, std::string_view separator = ", ");

    Text arg(Text value) &&;
    Text arg(std::string_view value) &&;
    Text arg(double value) &&;
    Text arg(std::integral auto value) && { return std::move(*this).arg(std::to_string(value)); }

    bool empty() const { return pattern_ == nullptr && words_.empty() && values_.empty(); }
    std::string render(Translator translate = nullptr) const;

private:
    const char* pattern_ = nullptr;
    std::string words_;
    std::vector<Text> values_;
};

}  // namespace millrace
