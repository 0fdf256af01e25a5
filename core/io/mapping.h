#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "core/io/import/question.h"

namespace millrace {

struct OpenOptions;

/// An option for reading tables, which the command line, a mapping and the window all set through
/// applyChoice().
struct ReadingOption {
    std::string name;
    std::string valueHint;  ///< Empty for a flag.
    std::string help;
    bool repeats = false;
};

const std::vector<ReadingOption>& readingOptions();

/// Throws InputError for an unknown option, or a value that will not do.
void applyChoice(OpenOptions& options, const ReadingChoice& choice);

/// Adds the choice, in place of an earlier one about the same thing.
void addChoice(Mapping& mapping, const ReadingChoice& choice);

/// The spreadsheets that a shop was imported from, and how they were read.
struct ImportSource {
    struct File {
        std::string path;
        std::string fingerprint;  ///< Of what it held then.

        bool operator==(const File&) const = default;
    };

    std::vector<File> files;
    Mapping mapping;

    bool operator==(const ImportSource&) const = default;
};

ImportSource::File sourceFile(const std::string& path, std::string_view bytes);

/// A shop file names its sources from its own folder, so that both can be moved together.
ImportSource storedBeside(ImportSource source, const std::filesystem::path& shopFile);
ImportSource foundBeside(ImportSource source, const std::filesystem::path& shopFile);

std::string writeMappingJson(const Mapping& mapping);
/// Of a mapping file, or of a shop file that has a source. Throws InputError.
Mapping readMappingJson(std::string_view text);

}  // namespace millrace
