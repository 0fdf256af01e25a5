#include "core/io/sheets/workbooks.h"

#include "core/io/sheets/zipped_xml.h"

namespace millrace {
namespace {

constexpr std::string_view kOldOffice = "\xd0\xcf\x11\xe0";

struct OdsManifest : XmlHandler {
    bool encrypted = false;

    void open(std::string_view element, const Attributes&) override {
        encrypted = encrypted || element == "encryption-data";
    }
};

}  // namespace

bool isWorkbook(std::string_view bytes) {
    return bytes.starts_with("PK\x03\x04") || bytes.starts_with(kOldOffice);
}

std::vector<Sheet> readWorkbook(std::string_view bytes) {
    const Text advice =
        Text::tr("Open it in Excel or LibreOffice, choose Save As, and save it as .xlsx without a password.");
    const auto refuse = [&](const char* code, const Text& what) {
        return InputError(code, {}, Text::join({what, advice}, " "));
    };
    if (bytes.starts_with(kOldOffice))
        throw refuse("old-excel", Text::tr("This is an old .xls file, or a workbook with a password."));
    ZippedXml archive(bytes);
    if (const std::string part = workbookPartOf(archive); !part.empty()) return readXlsx(archive, part);
    OdsManifest manifest;
    if (archive.has("META-INF/manifest.xml")) archive.parse("META-INF/manifest.xml", manifest);
    if (manifest.encrypted) throw refuse("password", Text::tr("This workbook has a password."));
    if (archive.has("content.xml")) return readOds(archive);
    throw refuse("unknown-format", Text::tr("This is neither an .xlsx nor an .ods workbook."));
}

}  // namespace millrace
