#include "core/shop/problem.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/shop/shop.h"

namespace millrace {
namespace {

Text fieldName(Field field) {
    switch (field) {
        case Field::Name: return Text::tr("name");
        case Field::Start: return Text::tr("start");
        case Field::TimeZone: return Text::tr("time zone");
        case Field::Objective: return Text::tr("objective");
        case Field::Shifts: return Text::tr("shifts");
        case Field::Holidays: return Text::tr("holidays");
        case Field::Machines: return Text::tr("machines");
        case Field::Speed: return Text::tr("speed");
        case Field::InitialFamily: return Text::tr("initial family");
        case Field::AvailableFrom: return Text::tr("available from");
        case Field::Calendar: return Text::tr("calendar");
        case Field::Downtime: return Text::tr("downtime");
        case Field::Families: return Text::tr("setup families");
        case Field::InitialSetup: return Text::tr("initial setup");
        case Field::Setup: return Text::tr("setup matrix");
        case Field::Family: return Text::tr("family");
        case Field::Release: return Text::tr("release");
        case Field::Due: return Text::tr("due");
        case Field::Weight: return Text::tr("weight");
        case Field::Operations: return Text::tr("operations");
        case Field::Work: return Text::tr("work");
        case Field::Times: return Text::tr("machine times");
        case Field::AllowedMachines: return Text::tr("allowed machines");
        case Field::Lag: return Text::tr("lag");
        case Field::Pauses: return Text::tr("may pause");
        case Field::Product: return Text::tr("product");
        case Field::Quantity: return Text::tr("quantity");
        case Field::Attributes: return Text::tr("attributes");
        case Field::Details: return Text::tr("details");
        case Field::SetupSpeed: return Text::tr("setup speed");
        case Field::Changeovers: return Text::tr("changeover rules");
        case Field::OwnSetup: return Text::tr("own setup");
        case Field::TransferLot: return Text::tr("transfer lot");
        case Field::MaxWait: return Text::tr("longest wait");
        case Field::Buffer: return Text::tr("buffer");
        case Field::Needs: return Text::tr("needs");
        case Field::Capacity: return Text::tr("capacity");
        case Field::Size: return Text::tr("size");
        case Field::After: return Text::tr("comes after");
        case Field::Count: return Text::tr("count");
        case Field::None: break;
    }
    return {};
}

/// A thing without a name goes by its number.
Text label(const std::string& name, std::size_t index) {
    return name.empty() ? Text::verbatim(std::to_string(index + 1))
                        : Text::tr("“%1”").arg(abridged(name, 200));
}

std::string firstError(const Problems& problems) {
    const auto error = std::ranges::find(problems, Severity::Error, &Problem::severity);
    return error == problems.end() ? std::string() : error->text().render();
}

}  // namespace

Place Place::at(Field other) const {
    Place place = *this;
    place.field = other;
    return place;
}

Text describe(const Shop& shop, const Place& place) {
    std::vector<Text> parts;
    const auto add = [&](Text kind, const auto& items, std::optional<std::size_t> index) {
        if (index) parts.push_back(std::move(kind).arg(label(items[*index].name, *index)));
    };
    add(Text::tr("job %1"), shop.jobs, place.job);
    add(Text::tr("product %1"), shop.products, place.product);
    add(Text::tr("stage %1"), shop.stages, place.stage);
    add(Text::tr("calendar %1"), shop.calendars, place.calendar);
    add(Text::tr("resource %1"), shop.resources, place.resource);
    if (place.stage) add(Text::tr("machine %1"), shop.stages[*place.stage].machines, place.machine);
    parts.push_back(fieldName(place.field));
    if (place.stage) {
        const Stage& stage = shop.stages[*place.stage];
        const auto& families =
            (place.machine ? stage.machines[*place.machine].setups : stage.setups).families;
        if (place.field == Field::Changeovers && place.item)
            parts.push_back(Text::tr("rule %1").arg(*place.item + 1));
        if (place.row) parts.push_back(Text::tr("from %1").arg(label(families[*place.row], *place.row)));
        if (place.column)
            parts.push_back(Text::tr("to %1").arg(label(families[*place.column], *place.column)));
    }
    return Text::join(parts);
}

Text Problem::text() const {
    return Text::join({Text::verbatim(file), where, what}, ": ");
}

bool hasErrors(const Problems& problems) {
    return std::ranges::count(problems, Severity::Error, &Problem::severity) > 0;
}

Problems inFile(Problems problems, const std::string& file) {
    for (Problem& problem : problems) {
        if (problem.file.empty()) problem.file = file;
    }
    return problems;
}

InputError::InputError(Problems problems)
    : std::runtime_error(firstError(problems)), problems_(std::move(problems)) {}

InputError::InputError(std::string code, Text where, Text what)
    : InputError(Problems{{std::move(code), std::move(where), std::move(what)}}) {}

void throwOnErrors(const Problems& problems) {
    if (hasErrors(problems)) throw InputError(problems);
}

}  // namespace millrace
