#pragma once

#include <QMenu>

#include "core/lab/report/figure.h"
#include "ui/widgets/dialogs.h"

namespace millrace {

class RunViewer;

/// Opens and saves recordings, and exports what the viewer shows of one.
class RecordingMenu : public QMenu {
    Q_OBJECT

public:
    RecordingMenu(RunViewer& viewer, QWidget* parent);

    /// Into the viewer. Returns whether that worked.
    bool open(const QString& path);

signals:
    void notice(const QString& text);

private:
    void addForRecording(const char* name, const QString& text, const std::function<void()>& action);
    void save();
    void exportFrames();
    void exportFile(const QString& name, const QList<FileKind>& kinds,
                    const std::function<void(const std::string&)>& write);
    void exportFigure(const Figure& figure);

    RunViewer& viewer_;
};

}  // namespace millrace
