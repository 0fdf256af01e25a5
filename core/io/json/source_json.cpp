#include "core/io/json/source_json.h"

#include <nlohmann/json.hpp>

#include "core/io/json/shop_format.h"
#include "core/io/open.h"

namespace millrace {
namespace {

constexpr std::string_view kMappingFormat = "millrace-mapping";

Mapping readChoices(const json::Node& node) {
    return node.list([](const json::Node& choice) {
        choice.expectObject({"option", "value"});
        return ReadingChoice{choice.required("option").text(), choice["value"].text()};
    });
}

json::Written writeChoices(const Mapping& mapping) {
    json::Written out = json::Written::array();
    for (const auto& [option, value] : mapping) out.push_back({{"option", option}, {"value", value}});
    return out;
}

}  // namespace

ImportSource json::readSource(const Node& node) {
    node.expectObject({"files", "choices"});
    const auto readFileEntry = [](const Node& file) {
        file.expectObject({"path", "fingerprint"});
        return ImportSource::File{file.required("path").text(), file["fingerprint"].text()};
    };
    return {node["files"].list(readFileEntry), readChoices(node["choices"])};
}

json::Written json::write(const ImportSource& source) {
    Written out{{"files", Written::array()}, {"choices", writeChoices(source.mapping)}};
    for (const auto& [path, fingerprint] : source.files)
        out["files"].push_back({{"path", path}, {"fingerprint", fingerprint}});
    return out;
}

std::string writeMappingJson(const Mapping& mapping) {
    return json::print({{"format", kMappingFormat}, {"version", 1}, {"choices", writeChoices(mapping)}});
}

Mapping readMappingJson(std::string_view text) {
    Problems problems;
    const json::Value document = json::parse(text);
    const json::Node root(document, problems);
    const bool ofShop = root.isObject() && root["format"].text() == json::kShopFormat;
    root.expectFormat(ofShop ? json::kShopFormat : kMappingFormat, ofShop ? json::kShopVersion : 1);
    Mapping mapping =
        ofShop ? json::readSource(root.required("source")).mapping : readChoices(root.required("choices"));
    throwOnErrors(problems);
    OpenOptions trial;
    for (const ReadingChoice& choice : mapping) applyChoice(trial, choice);
    return mapping;
}

}  // namespace millrace
