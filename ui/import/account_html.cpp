#include "ui/import/account_html.h"

#include <QFileInfo>
#include <QGuiApplication>
#include <QObject>
#include <QPalette>
#include <QRegularExpression>

#include "ui/chart/colours.h"
#include "ui/text/strings.h"

namespace millrace {
namespace {

QString sentence(const Text& text) {
    // The dialog has controls where the command line has options.
    static const QRegularExpression kOptionHint(R"( \(--[^)]*\))");
    const QString line = translated(text).remove(kOptionHint);
    static const QRegularExpression kFileName(R"(^[^:“]*\.\w+: )");
    return line.contains(kFileName) ? line : line.left(1).toUpper() + line.mid(1);
}

Text withShortFile(Problem problem, bool namesFiles) {
    problem.file = namesFiles ? QFileInfo(toQt(problem.file)).fileName().toStdString() : "";
    return problem.text();
}

QString section(const QString& title, const std::vector<Text>& lines, const char* colour = nullptr) {
    constexpr std::size_t kMostLines = 50;
    if (lines.empty()) return {};
    QString html = QString("<p style='margin:6px 0 2px 4px;%1'><b>%2</b></p><ul "
                           "style='margin:0;-qt-list-indent:0;margin-left:22px'>")
                       .arg(colour != nullptr ? QString("color:") + colour : "", title.toHtmlEscaped());
    for (std::size_t i = 0; i < std::min(lines.size(), kMostLines); ++i) {
        html += "<li>" + sentence(lines[i]).toHtmlEscaped() + "</li>";
    }
    if (lines.size() > kMostLines)
        html += "<li>" + QObject::tr("and %n more", nullptr, static_cast<int>(lines.size() - kMostLines)) +
                "</li>";
    return html + "</ul>";
}

}  // namespace

QString problemLine(const Problem& problem, bool namesFiles) {
    return sentence(withShortFile(problem, namesFiles));
}

QString accountHtml(const Account& account, const Problems& problems, const Problems& later,
                    bool namesFiles) {
    const auto linesOf = [namesFiles](const Problems& all, std::optional<Severity> severity) {
        std::vector<Text> lines;
        for (const Problem& problem : all) {
            if (problem.severity == severity.value_or(problem.severity))
                lines.push_back(withShortFile(problem, namesFiles));
        }
        return lines;
    };
    const bool dark = isDark(QGuiApplication::palette().color(QPalette::Base));
    const char* red = dark ? "#ff8f85" : "#c8372d";
    const char* amber = dark ? "#f0bd5a" : "#a06a00";
    return section(QObject::tr("To settle first"), linesOf(problems, Severity::Error), red) +
           section(QObject::tr("Please check"), linesOf(problems, Severity::Warning), amber) +
           section(QObject::tr("Understood"), account.understood) +
           section(QObject::tr("Ignored"), account.ignored) +
           section(QObject::tr("To fix in the editor afterwards"), linesOf(later, {}), amber);
}

}  // namespace millrace
