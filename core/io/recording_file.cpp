#include "core/io/recording_file.h"

#include <nlohmann/json.hpp>

#include "core/io/archive.h"
#include "core/io/file.h"
#include "core/io/json/node.h"
#include "core/io/recorded_frames.h"
#include "core/io/shop_file.h"
#include "core/shop/limits.h"
#include "core/shop/validation.h"

namespace millrace {
namespace {

constexpr std::string_view kFormat = "millrace-recording";
/// Version 2 is for a shop with a list of aims, whose frames also hold their figures, or with couplings,
/// whose plans hold their times.
constexpr int kVersion = 2;
/// It stands first, so its name is at a known place in the zip file.
constexpr const char* kHeaderPart = "millrace-recording.json";
constexpr std::size_t kFirstNameOffset = 30;
constexpr const char* kShopPart = "shop.json";
constexpr const char* kFramesPart = "frames.bin";
constexpr std::size_t kMostBytes = std::size_t{200} << 20;

}  // namespace

bool isRecording(std::string_view bytes) {
    return bytes.starts_with("PK\x03\x04") &&
           bytes.substr(std::min(bytes.size(), kFirstNameOffset)).starts_with(kHeaderPart);
}

std::string writeRecording(const Recording& recording) {
    const RunSetup& setup = *recording.setup;
    ShopFile file{*setup.shop, std::nullopt, setup.settings};
    if (setup.earlier != Timetable()) file.plan = setup.earlier;
    std::vector<ArchivePart> parts;
    parts.push_back(
        {kHeaderPart,
         json::print({{"format", kFormat},
                      {"version", setup.shop->aims.empty() && !usesCouplings(*setup.shop) ? 1 : kVersion},
                      {"lower_bound", json::number(recording.lowerBound)},
                      {"stride", recording.stride}})});
    parts.push_back({kShopPart, writeReadableShopJson(file)});
    parts.push_back({kFramesPart, writeFrames(recording)});
    return packArchive(parts);
}

Recording readRecording(std::string_view bytes) {
    if (!isRecording(bytes))
        throw InputError("unknown-format", {}, Text::tr("This is not the recording of a search."));
    Problems problems;
    const json::Value header = json::parse(unpackPart(bytes, kHeaderPart, limits::kFileBytes));
    const json::Node root(header, problems);
    root.expectFormat(kFormat, kVersion);
    Recording recording{.lowerBound = root.required("lower_bound").number(),
                        .stride = root.required("stride").countOr(1)};
    if (!(recording.lowerBound >= 0 && recording.lowerBound <= limits::kTime))
        root["lower_bound"].mismatch(Text::tr("a time between 0 and %1").arg(limits::kTime));
    throwOnErrors(problems);

    ShopFile file = readShopJson(unpackPart(bytes, kShopPart, limits::kFileBytes), problems);
    throwOnErrors(validate(file.shop));
    recording.setup = std::make_shared<RunSetup>(RunSetup{std::make_shared<Shop>(std::move(file.shop)),
                                                          file.plan.value_or(Timetable()),
                                                          file.settings.value_or(SolveSettings())});
    readFrames(unpackPart(bytes, kFramesPart, kMostBytes), recording);
    return recording;
}

Recording openRecording(const std::filesystem::path& path) {
    return namingFile(path.string(), [&] { return readRecording(readFile(path, kMostBytes)); });
}

}  // namespace millrace
