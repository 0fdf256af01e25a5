#include "ui/paper/gantt_file.h"

#include "core/io/file.h"
#include "core/shop/problem.h"

namespace millrace {

void checkGanttFileName(const std::filesystem::path& path) {
    checkExtension(path, {".pdf", ".svg", ".png"});
}

void writeGanttFile(const std::filesystem::path& path, std::shared_ptr<const Plan> plan,
                    const GanttExport& options) {
    checkGanttFileName(path);
    const std::string extension = extensionOf(path);
    const Pages pages =
        extension == ".pdf" ? ganttPages(std::move(plan), options) : ganttPicture(std::move(plan), options);
    const QByteArray bytes = extension == ".pdf"   ? toPdf(pages)
                             : extension == ".svg" ? toSvg(pages)
                                                   : toPng(pages, options.dotsPerInch);
    if (bytes.isEmpty())
        throw InputError("cannot-write", Text::verbatim(path.string()),
                         Text::tr("There is not enough memory for the picture. Lower its resolution."));
    writeFile(path, {bytes.constData(), static_cast<std::size_t>(bytes.size())});
}

}  // namespace millrace
