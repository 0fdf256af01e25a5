#pragma once

#include <QWidget>
#include <array>
#include <optional>

#include "core/schedule/metrics.h"

class QLabel;

namespace millrace {

/// A plan's key figures, each with its change against the plan before.
class FigureTiles : public QWidget {
    Q_OBJECT

public:
    explicit FigureTiles(QWidget* parent = nullptr);

    void showPlan(const Plan* plan, const std::optional<KeyFigures>& previous);

private:
    struct Tile {
        QLabel* value;
        QLabel* detail;
        QLabel* change;
    };
    enum { kFinish, kBound, kLate, kSetups, kBottleneck, kTiles };

    void showTile(int tile, const QString& value, const QString& detail, std::optional<double> change = {},
                  const QString& changeWords = {});

    std::array<Tile, kTiles> tiles_{};
};

}  // namespace millrace
