#pragma once

#include <QObject>
#include <memory>

#include "core/io/shop_file.h"
#include "ui/document/held_plan.h"

namespace millrace {

/// The open shop with its plan and solver settings.
class Document : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// Replaces everything. `name` stands in for a shop that has none.
    void load(ShopFile file, const QString& name);
    bool isOpen() const { return open_; }
    QString title() const;

    const Shop& shop() const { return *shop_; }
    /// It never changes, so a thread or a table may keep it.
    const std::shared_ptr<const Shop>& snapshot() const { return shop_; }
    const Problems& problems() const { return problems_; }

    const std::shared_ptr<const Plan>& plan() const { return held_.plan; }
    void setPlan(std::shared_ptr<const Plan> plan);

    const SolveSettings& settings() const { return settings_; }
    void setSettings(const SolveSettings& settings);

signals:
    void loaded();
    void planChanged();
    void settingsChanged();

private:
    bool open_ = false;
    QString name_;
    std::shared_ptr<const Shop> shop_ = std::make_shared<Shop>();
    Problems problems_;
    HeldPlan held_;
    SolveSettings settings_;
};

}  // namespace millrace
