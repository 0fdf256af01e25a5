#include "core/io/sheets/zipped_xml.h"

#include <array>
#include <charconv>
#include <cstring>
#include <exception>

#include <expat.h>
#include <zip.h>

#include "core/shop/limits.h"
#include "core/shop/problem.h"

namespace millrace {
namespace {

constexpr int kDeepest = 100;
/// A cell takes two or three.
constexpr std::size_t kMostElements = 7 * limits::kCells / 2;
constexpr XML_Index kLongestTag = 1 << 20;

std::string_view localName(const char* name) {
    const char* colon = std::strchr(name, ':');
    return colon != nullptr ? colon + 1 : name;
}

/// Exceptions must not pass through expat, which is C; they wait here until it has returned.
struct Parse {
    XML_Parser parser;
    XmlHandler& handler;
    std::size_t& elements;
    std::exception_ptr failure;
    int depth = 0;
    /// That of an alternative for programs that know some extension. Its fallback is read in its place.
    int choiceDepth = 0;

    static void guarded(void* data, auto action) {
        auto& self = *static_cast<Parse*>(data);
        try {
            if (!self.failure) action(self);
        } catch (...) {
            self.failure = std::current_exception();
            XML_StopParser(self.parser, XML_FALSE);
        }
    }

    static void open(void* data, const char* name, const char** attributes) {
        guarded(data, [&](Parse& self) {
            if (++self.depth > kDeepest)
                throw InputError("limit", {},
                                 Text::tr("The nesting is deeper than %1 levels.").arg(kDeepest));
            if (++self.elements > kMostElements)
                throw InputError("limit", {},
                                 Text::tr("The file has more than %1 cells.").arg(limits::kCells));
            if (self.choiceDepth == 0 && localName(name) == "Choice") self.choiceDepth = self.depth;
            if (self.choiceDepth == 0) self.handler.open(localName(name), XmlHandler::Attributes(attributes));
        });
    }

    static void close(void* data, const char* name) {
        guarded(data, [&](Parse& self) {
            if (self.choiceDepth == 0) self.handler.close(localName(name));
            if (self.choiceDepth == self.depth--) self.choiceDepth = 0;
        });
    }

    static void text(void* data, const char* text, int length) {
        guarded(data, [&](Parse& self) {
            if (self.choiceDepth == 0) self.handler.text({text, static_cast<std::size_t>(length)});
        });
    }

    /// No spreadsheet has one, and entities can expand without bound.
    static void doctype(void* data, const char*, const char*, const char*, int) {
        guarded(data, [](Parse&) { refuseDamaged("DOCTYPE"); });
    }
};

}  // namespace

void refuseDamaged(std::string_view detail) {
    throw InputError(
        "damaged", {},
        Text::tr("The workbook is damaged (%1). Open it in your spreadsheet program and save it again.")
            .arg(detail));
}

std::string_view XmlHandler::Attributes::operator[](std::string_view name) const {
    for (const char** pair = pairs_; *pair != nullptr; pair += 2) {
        if (localName(pair[0]) == name) return pair[1];
    }
    return {};
}

bool XmlHandler::Attributes::has(std::string_view name, std::string_view value) const {
    for (const char** pair = pairs_; *pair != nullptr; pair += 2) {
        if (localName(pair[0]) == name && pair[1] == value) return true;
    }
    return false;
}

std::size_t XmlHandler::Attributes::count(std::string_view name, std::size_t fallback) const {
    const std::string_view text = (*this)[name];
    std::uint32_t value = 0;
    if (text.empty()) return fallback;
    if (std::from_chars(text.data(), text.data() + text.size(), value).ec != std::errc()) refuseDamaged(name);
    return value;
}

ZippedXml::ZippedXml(std::string_view bytes) : archive_(nullptr, zip_discard) {
    zip_error_t error;
    zip_error_init(&error);
    zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, &error);
    if (source != nullptr) archive_.reset(zip_open_from_source(source, ZIP_RDONLY, &error));
    const std::string cause = zip_error_strerror(&error);
    zip_error_fini(&error);
    if (archive_) return;
    zip_source_free(source);
    refuseDamaged(cause);
}

bool ZippedXml::has(const std::string& part) const {
    return zip_name_locate(archive_.get(), part.c_str(), ZIP_FL_NOCASE) >= 0;
}

void ZippedXml::parse(const std::string& part, XmlHandler& handler) {
    zip_stat_t entry;
    if (zip_stat(archive_.get(), part.c_str(), ZIP_FL_NOCASE, &entry) != 0) refuseDamaged(part);
    if (entry.size > limits::kUnpackedBytes - unpacked_) {
        throw InputError(
            "limit", {},
            Text::tr("The workbook unpacks to more than %1 MB.").arg(limits::kUnpackedBytes >> 20));
    }
    unpacked_ += entry.size;
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
        zip_fopen_index(archive_.get(), entry.index, 0), zip_fclose);
    if (!file) refuseDamaged(zip_strerror(archive_.get()));

    const std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser(XML_ParserCreate(nullptr),
                                                                         XML_ParserFree);
    Parse parse{parser.get(), handler, elements_};
    XML_SetUserData(parser.get(), &parse);
    XML_SetElementHandler(parser.get(), Parse::open, Parse::close);
    XML_SetCharacterDataHandler(parser.get(), Parse::text);
    XML_SetStartDoctypeDeclHandler(parser.get(), Parse::doctype);

    std::array<char, 1 << 16> block{};
    for (zip_int64_t size = 1, fed = 0, parsed = 0; size > 0;) {
        size = zip_fread(file.get(), block.data(), block.size());
        fed += size;
        if (size < 0 || static_cast<zip_uint64_t>(fed) > entry.size)
            refuseDamaged(part);  // the directory may lie
        const XML_Status status =
            XML_Parse(parser.get(), block.data(), static_cast<int>(size), size == 0 ? 1 : 0);
        if (parse.failure) std::rethrow_exception(parse.failure);
        if (status != XML_STATUS_OK)
            refuseDamaged(part + ": " + XML_ErrorString(XML_GetErrorCode(parser.get())));
        parsed = std::max<zip_int64_t>(parsed, XML_GetCurrentByteIndex(parser.get()));
        if (fed - parsed > kLongestTag) refuseDamaged(part);
    }
}

}  // namespace millrace
