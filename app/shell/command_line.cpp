#include "app/shell/command_line.h"

#include <iostream>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include "app/shell/console.h"

namespace millrace::cli {

Option Option::required() const {
    return Option(option_->required());
}

Option Option::group(const std::string& title) const {
    return Option(option_->group(title));
}

Option Option::excludes(Option other) const {
    return Option(option_->excludes(other.option_));
}

Option Option::whenGiven(std::function<void()> action) const {
    return Option(option_->each([action = std::move(action)](const std::string&) { action(); }));
}

bool Option::given() const {
    return option_->count() > 0;
}

Option Options::add(const std::string& name, const std::string& type, const std::string& help,
                    const Setter& set) {
    return Option(app_.add_option_function<std::string>(name, set, help)->type_name(type));
}

Option Options::addRepeated(const std::string& name, const std::string& type, const std::string& help,
                            const Setter& set) {
    const auto setEach = [set](const std::vector<std::string>& values) {
        std::ranges::for_each(values, set);
    };
    return Option(app_.add_option_function<std::vector<std::string>>(name, setEach, help)
                      ->type_name(type)
                      ->allow_extra_args(false));
}

Option Options::addText(const std::string& name, const std::string& type, const std::string& help,
                        std::string& target) {
    return add(name, type, help, [&target](const std::string& value) { target = value; });
}

Option Options::addFlag(const std::string& name, bool& target, const std::string& help) {
    return Option(app_.add_flag(name, target, help));
}

Option Options::addArguments(const std::string& name, std::vector<std::string>& target,
                             const std::string& help) {
    return Option(app_.add_option(name, target, help));
}

int runProgram(const std::string& name, const std::string& description,
               const std::vector<Subcommand>& commands, int argc, char** argv) {
    CLI::App app(description, name);
    app.set_version_flag("--version", "Millrace " MILLRACE_VERSION);
    app.require_subcommand(0, 1);
    app.get_formatter()->column_width(36);
    const Subcommand* chosen = nullptr;
    for (const Subcommand& command : commands) {
        Options options(
            *app.add_subcommand(command.name, command.help)->callback([&] { chosen = &command; }));
        command.defineOptions(options);
    }
    try {
        app.parse(argc, argv);
        if (chosen != nullptr) return chosen->run();
        std::cerr << app.help();
    } catch (const CLI::Success& request) {
        return app.exit(request);
    } catch (const CLI::ParseError& error) {
        std::cerr << "error: " << printable(error.what())
                  << "\nRun with --help for the commands and options.\n";
    } catch (const NoPlanError& error) {
        std::cerr << "No plan was found that keeps the rules.\n";
        report(error.problems());
        return kNoPlan;
    } catch (const InputError& error) {
        report(error.problems());
    } catch (const std::exception& error) {
        std::cerr << "internal error: " << error.what() << '\n';
        return kInternalError;
    }
    return kBadInput;
}

}  // namespace millrace::cli
