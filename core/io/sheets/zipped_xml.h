#pragma once

#include <memory>
#include <string>
#include <string_view>

struct zip;

namespace millrace {

/// Receives an XML document piece by piece. Names come without their namespace prefix.
class XmlHandler {
public:
    class Attributes {
    public:
        explicit Attributes(const char** pairs) : pairs_(pairs) {}

        /// Empty if it is not there.
        std::string_view operator[](std::string_view name) const;
        /// Whether any of that name, under any prefix, has the value.
        bool has(std::string_view name, std::string_view value) const;
        /// A whole number of 0 or more.
        std::size_t count(std::string_view name, std::size_t fallback) const;

    private:
        const char** pairs_;
    };

    virtual ~XmlHandler() = default;
    virtual void open(std::string_view element, const Attributes& attributes) = 0;
    virtual void close(std::string_view) {}
    virtual void text(std::string_view) {}
};

/// The container of xlsx and ods. It streams, so a part is never in memory whole.
/// Everything throws InputError for a damaged file, or one that unpacks past the limit.
class ZippedXml {
public:
    /// The bytes must outlive it.
    explicit ZippedXml(std::string_view bytes);

    bool has(const std::string& part) const;
    void parse(const std::string& part, XmlHandler& handler);

private:
    std::unique_ptr<zip, void (*)(zip*)> archive_;
    std::size_t unpacked_ = 0;
    std::size_t elements_ = 0;
};

[[noreturn]] void refuseDamaged(std::string_view detail);

}  // namespace millrace
