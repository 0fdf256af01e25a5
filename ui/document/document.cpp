#include "ui/document/document.h"

#include "core/shop/validation.h"
#include "ui/text/strings.h"

namespace millrace {

void Document::load(ShopFile file, const QString& name) {
    open_ = true;
    name_ = name;
    shop_ = std::make_shared<Shop>(std::move(file.shop));
    problems_ = validate(*shop_);
    held_ = file.plan ? HeldPlan::restore(*shop_, *file.plan) : HeldPlan();
    settings_ = file.settings.value_or(SolveSettings());
    emit loaded();
    emit planChanged();
    emit settingsChanged();
}

QString Document::title() const {
    return shop_->name.empty() ? name_ : shown(shop_->name);
}

void Document::setPlan(std::shared_ptr<const Plan> plan) {
    held_ = {std::move(plan)};
    emit planChanged();
}

void Document::setSettings(const SolveSettings& settings) {
    if (settings == settings_) return;
    settings_ = settings;
    emit settingsChanged();
}

}  // namespace millrace
