#include "ui/document/document.h"

#include <QCryptographicHash>
#include <QFileInfo>

#include "core/io/file.h"
#include "core/shop/name_index.h"
#include "core/shop/shop_size.h"
#include "core/shop/validation.h"
#include "ui/document/shop_change.h"
#include "ui/text/strings.h"

namespace millrace {

QByteArray fingerprintOf(std::string_view bytes) {
    return QCryptographicHash::hash(QByteArrayView(bytes.data(), std::ssize(bytes)), QCryptographicHash::Md5);
}

/// Changes the shop, the plan or both.
class Document::ShopCommand : public QUndoCommand {
public:
    ShopCommand(Document& document, const QString& description, std::shared_ptr<const Shop> shop,
                HeldPlan held)
        : QUndoCommand(description), document_(document), ready_(std::move(shop)), held_(std::move(held)) {
        if (ready_ != document.shop_) change_.emplace(*document.shop_, *ready_);
    }

    void redo() override {
        std::shared_ptr<const Shop> shop = ready_ ? std::exchange(ready_, nullptr) : toggled();
        document_.adopt(std::move(shop), std::exchange(held_, document_.held_));
    }
    void undo() override { redo(); }

private:
    std::shared_ptr<const Shop> toggled() {
        if (!change_) return document_.shop_;
        const auto shop = std::make_shared<Shop>(*document_.shop_);
        change_->toggle(*shop);
        return shop;
    }

    Document& document_;
    std::shared_ptr<const Shop> ready_;  ///< For the first time.
    std::optional<ShopChange> change_;
    HeldPlan held_;
};

class Document::SettingsCommand : public QUndoCommand {
public:
    SettingsCommand(Document& document, const SolveSettings& settings)
        : QUndoCommand(Document::tr("Change Search Settings")), document_(document), other_(settings) {}

    void redo() override {
        std::swap(document_.settings_, other_);
        emit document_.settingsChanged();
    }
    void undo() override { redo(); }

    /// Ten clicks on a spin box are one step.
    int id() const override { return 1; }
    bool mergeWith(const QUndoCommand*) override {
        setObsolete(document_.settings_ == other_);
        return true;
    }

private:
    Document& document_;
    SolveSettings other_;
};

/// The stack announces its own clearing, to listeners that may be half destroyed.
Document::~Document() {
    history_.blockSignals(true);
}

void Document::load(ShopFile file, const QString& name, const QString& path) {
    open_ = true;
    name_ = name;
    path_ = path;
    fingerprint_.clear();
    settings_ = file.settings.value_or(defaultSettings());
    HeldPlan held = file.plan ? HeldPlan::restore(file.shop, *file.plan) : HeldPlan();
    for (KeptPlan& kept : file.keptPlans) held.kept.push_back(std::make_shared<KeptPlan>(std::move(kept)));
    adopt(std::make_shared<Shop>(std::move(file.shop)), std::move(held));
    history_.clear();
    emit settingsChanged();
    emit loaded();
}

QString Document::title() const {
    return shop_->name.empty() ? name_ : shown(shop_->name);
}

bool Document::fileHasChanged() const {
    if (!QFileInfo(path_).isFile()) return false;
    try {
        return fingerprintOf(readFile(path_.toStdString())) != fingerprint_;
    } catch (const InputError&) {
        return true;
    }
}

void Document::saveAs(const QString& path) {
    const std::string json = writeReadableShopJson({*shop_, held_.toSave(), settings_, held_.keptToSave()});
    writeFile(path.toStdString(), json);
    fingerprint_ = fingerprintOf(json);
    path_ = path;
    name_ = QFileInfo(path).completeBaseName();
    history_.setClean();
    emit saved();
}

void Document::adopt(std::shared_ptr<const Shop> shop, HeldPlan held) {
    const bool edited = shop != shop_;
    shop_ = std::move(shop);
    held_ = std::move(held);
    outOfDate_ = held_.exists() && !held_.matches(*shop_);
    if (edited) {
        problems_ = validate(*shop_);
        emit shopChanged();
    }
    emit planChanged();
}

void Document::edit(const QString& description, const std::function<void(Shop&)>& change) {
    const auto shop = std::make_shared<Shop>(*shop_);
    change(*shop);
    throwOnErrors(validateShape(*shop));
    if (*shop != *shop_)
        history_.push(new ShopCommand(*this, description, shop, held_.afterEdit(*shop_, *shop)));
}

void Document::replaceShop(const QString& description, Shop shop) {
    const NameIndex jobs(shop_->jobs);
    const bool related =
        std::ranges::any_of(shop.jobs, [&](const Job& job) { return jobs.contains(job.name); });
    history_.push(new ShopCommand(*this, description, std::make_shared<Shop>(std::move(shop)),
                                  related ? held_ : HeldPlan()));
}

void Document::hold(const QString& description, HeldPlan held) {
    if (held != held_) history_.push(new ShopCommand(*this, description, shop_, std::move(held)));
}

void Document::setPlan(const QString& description, std::shared_ptr<const Plan> plan) {
    hold(description, held_.followedBy({std::move(plan)}));
}

void Document::changeCommitments(const QString& description, const std::function<void(Timetable&)>& change) {
    hold(description, held_.recommitted(change));
}

void Document::rollForward(RolledForward rolled) {
    HeldPlan held = HeldPlan::restore(rolled.shop, rolled.plan);
    for (const auto& kept : held_.kept)
        held.kept.push_back(std::make_shared<KeptPlan>(rolledForward(*kept, *held_.plan, rolled)));
    history_.push(new ShopCommand(*this, tr("Roll Forward"), std::make_shared<Shop>(std::move(rolled.shop)),
                                  std::move(held)));
}

void Document::keepPlan(const std::string& name) {
    HeldPlan held = held_;
    std::erase_if(held.kept, [&](const auto& kept) { return kept->name == name; });
    held.kept.push_back(std::make_shared<KeptPlan>(keep(*held.plan, name)));
    hold(tr("Keep Plan"), std::move(held));
}

void Document::forgetKeptPlan(std::size_t index) {
    HeldPlan held = held_;
    held.kept.erase(held.kept.begin() + static_cast<std::ptrdiff_t>(index));
    hold(tr("Delete Kept Plan"), std::move(held));
}

void Document::setSettings(const SolveSettings& settings) {
    if (settings != settings_) history_.push(new SettingsCommand(*this, settings));
}

}  // namespace millrace
