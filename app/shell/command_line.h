#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "app/shell/option_values.h"

namespace CLI {
class App;
class Option;
}  // namespace CLI

/// A thin layer over CLI11, which is slow to compile and so stays in one file.
namespace millrace::cli {

enum ExitStatus {
    kDone = 0,
    kInvalidSchedule = 1,
    kBadInput = 2,
    kInternalError = 3,
    kIncomplete = 4,
    kNoPlan = 5
};

class Option {
public:
    explicit Option(CLI::Option* option) : option_(option) {}

    Option required() const;
    Option group(const std::string& title) const;
    Option excludes(Option other) const;
    Option whenGiven(std::function<void()> action) const;
    bool given() const;

private:
    CLI::Option* option_;
};

/// The options of one command.
class Options {
public:
    using Setter = std::function<void(const std::string&)>;

    explicit Options(CLI::App& app) : app_(app) {}

    Option add(const std::string& name, const std::string& type, const std::string& help, const Setter& set);
    Option addRepeated(const std::string& name, const std::string& type, const std::string& help,
                       const Setter& set);
    Option addText(const std::string& name, const std::string& type, const std::string& help,
                   std::string& target);
    Option addFlag(const std::string& name, bool& target, const std::string& help);
    Option addArguments(const std::string& name, std::vector<std::string>& target, const std::string& help);

    template <class Target, class Read>
    Option addValue(const std::string& name, const std::string& type, const std::string& help, Target& target,
                    Read read) {
        return add(name, type, help,
                   [&target, name, read](const std::string& value) { target = read(name, value); });
    }

    template <class Target, class Words>
    Option addKeyword(const std::string& name, const std::string& help, Target& target, const Words& words) {
        return add(name, joined(words.all(), "|"), help, [&target, name, &words](const std::string& value) {
            target = toKeyword(name, value, words);
        });
    }

private:
    CLI::App& app_;
};

struct Subcommand {
    std::string name;
    std::string help;
    std::function<void(Options&)> defineOptions;
    std::function<ExitStatus()> run;
};

/// For a struct with run(), whose options a function define(Options&, Command&) names.
template <class Command>
Subcommand subcommand(std::string name, std::string help) {
    const auto command = std::make_shared<Command>();
    return {std::move(name), std::move(help), [command](Options& options) { define(options, *command); },
            [command] { return command->run(); }};
}

/// Runs the command that the arguments name, and turns what it throws into a message and an exit status.
int runProgram(const std::string& name, const std::string& description,
               const std::vector<Subcommand>& commands, int argc, char** argv);

}  // namespace millrace::cli
