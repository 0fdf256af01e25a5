#pragma once

#include <QObject>
#include <QUndoStack>
#include <functional>
#include <memory>

#include "core/io/shop_file.h"
#include "core/schedule/roll_forward.h"
#include "ui/document/held_plan.h"

namespace millrace {

QByteArray fingerprintOf(std::string_view bytes);

/// The open shop with its plan and solver settings. Every change is a command on the undo stack, and the
/// document is modified exactly when that stack is not clean.
class Document : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;
    ~Document() override;

    /// Replaces everything and forgets the history. `name` stands in for a shop that has none; `path` is
    /// empty unless the file can be saved back.
    void load(ShopFile file, const QString& name, const QString& path = {});
    bool isOpen() const { return open_; }
    QString title() const;
    const QString& path() const { return path_; }

    /// Throws InputError, and then changes nothing.
    void saveAs(const QString& path);
    /// Whether the file no longer is what this document was read from or saved as. A file that is gone has
    /// nothing to lose, and does not count.
    bool fileHasChanged() const;
    /// Of what the file held then. Recovered work carries it over.
    const QByteArray& fingerprint() const { return fingerprint_; }
    void setFingerprint(const QByteArray& fingerprint) { fingerprint_ = fingerprint; }
    bool isModified() const { return !history_.isClean(); }
    QUndoStack& history() { return history_; }

    const Shop& shop() const { return *shop_; }
    /// It never changes, so a thread or a table may keep it.
    const std::shared_ptr<const Shop>& snapshot() const { return shop_; }
    const Problems& problems() const { return problems_; }
    /// One step to undo, unless nothing changes.
    /// If `change` throws, or passes a limit (InputError), nothing does.
    void edit(const QString& description, const std::function<void(Shop&)>& change);
    /// The same for a whole new shop, which keeps the plan only if it has any of the same jobs.
    void replaceShop(const QString& description, Shop shop);

    const std::shared_ptr<const Plan>& plan() const { return held_.plan; }
    const HeldPlan& heldPlan() const { return held_; }
    /// Whether there is a plan, and the shop has changed since it was made.
    bool planIsOutOfDate() const { return outOfDate_; }
    void setPlan(const QString& description, std::shared_ptr<const Plan> plan);

    /// Changes the pins or the now of a plan that is there. Throws InputError, and then changes nothing.
    void changeCommitments(const QString& description, const std::function<void(Timetable&)>& change);
    void rollForward(RolledForward rolled);

    /// In place of any that has the name.
    void keepPlan(const std::string& name);

    void forgetKeptPlan(std::size_t index);

    const SolveSettings& settings() const { return settings_; }
    void setSettings(const SolveSettings& settings);

signals:
    void loaded();
    void saved();
    void shopChanged();
    /// Also when it falls out of date, or comes back.
    void planChanged();
    void settingsChanged();

private:
    class ShopCommand;
    class SettingsCommand;

    void hold(const QString& description, HeldPlan held);
    void adopt(std::shared_ptr<const Shop> shop, HeldPlan held);

    bool open_ = false;
    QString name_;
    QString path_;
    QByteArray fingerprint_;
    std::shared_ptr<const Shop> shop_ = std::make_shared<Shop>();
    Problems problems_;
    HeldPlan held_;
    bool outOfDate_ = false;
    SolveSettings settings_ = defaultSettings();
    QUndoStack history_;
};

}  // namespace millrace
