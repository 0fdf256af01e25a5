#include "app/shell/console.h"

#include <iostream>

namespace millrace::cli {

void report(const Problems& problems) {
    constexpr std::size_t kMostLines = 200;
    for (const Severity severity : {Severity::Warning, Severity::Error}) {
        const char* prefix = severity == Severity::Error ? "error: " : "warning: ";
        std::size_t count = 0;
        for (const Problem& problem : problems) {
            if (problem.severity == severity && ++count <= kMostLines)
                std::cerr << prefix + problem.text().render() + '\n';
        }
        if (count > kMostLines) std::cerr << prefix << "and " << count - kMostLines << " more\n";
    }
}

void print(const Account& account, std::ostream& out) {
    for (const auto& [title, lines] :
         {std::pair{"Understood:\n", account.understood}, {"Ignored:\n", account.ignored}}) {
        if (!lines.empty()) out << title;
        for (const Text& line : lines) out << "  " << line.render() << '\n';
    }
    out.flush();
}

}  // namespace millrace::cli
