#include "ui/chart/axis_ticks.h"

#include <QLocale>
#include <array>
#include <cmath>

namespace millrace {
namespace {

constexpr int kHour = 3600;
constexpr int kDay = 24 * kHour;
constexpr int kWeek = 7 * kDay;
constexpr int kMonth = 30 * kDay;
constexpr std::array kSteps{1,    5,     15,        30,        60,        120,        300,  600,   900,
                            1800, kHour, 2 * kHour, 3 * kHour, 6 * kHour, 12 * kHour, kDay, kWeek, kMonth};

double roundStep(double least) {
    const double power = std::pow(10.0, std::floor(std::log10(least)));
    for (const double factor : {1, 2, 5}) {
        if (factor * power >= least) return factor * power;
    }
    return 10 * power;
}

class Ticker {
public:
    Ticker(const TimeAxis& axis, const TimeFormat& format, Span visible, double spacing)
        : axis_(axis),
          format_(format),
          visible_(visible),
          times_{axis.time(visible.begin), axis.time(visible.end)},
          spacing_(spacing),
          unit_(secondsPer(format.unit())) {}

    AxisTicks run() && {
        if (!format_.hasDates()) {
            addNumbers();
            return std::move(result_);
        }
        const auto* fitting = std::ranges::lower_bound(kSteps, spacing_ * unit_);
        int step = fitting == kSteps.end() ? kMonth : *fitting;
        if (step == kWeek && spacing_ * unit_ < 2.2 * kDay) step = kDay;  // the number of a day is narrow
        if (step < kDay) {
            addHours(step);
        } else {
            addDays(step);
        }
        addBands(step);
        return std::move(result_);
    }

private:
    QDateTime local(double time) const { return toQt(format_.clock().localTime(time)); }
    double elapsed(const QDateTime& time) const { return format_.clock().elapsed(fromQt(time)); }
    double elapsed(QDate date) const { return elapsed(date.startOfDay(Qt::UTC)); }

    void add(double time, double room, auto label) {
        const double position = axis_.position(time);
        if (position < visible_.begin - spacing_ * 1e-6 || position > visible_.end) return;
        if (!result_.ticks.empty() && position - result_.ticks.back().position < room * spacing_) return;
        result_.ticks.push_back({position, label()});
    }

    /// Skips each fold in one step, however many ticks it would hide.
    void addEvery(double step, double origin, auto label) {
        for (double i = std::ceil((times_.begin - origin) / step - 1e-6); origin + i * step <= times_.end;
             ++i) {
            const double time = origin + i * step;
            if (axis_.hides(time)) {
                i = std::max(i, std::ceil((axis_.time(axis_.position(time)) - origin) / step - 1e-6) - 1);
            } else {
                add(time, 0.7, [&] { return label(time); });
            }
        }
    }

    void addNumbers() {
        addEvery(roundStep(spacing_), 0, [](double time) { return formatNumber(time, 9); });
    }

    void addHours(int step) {
        const auto label = [&](double time) {
            return local(time).toString(step < 60 ? "HH:mm:ss" : "HH:mm") +
                   QString::fromStdString(format_.clock().zoneMark(time));
        };
        const QDateTime first = local(times_.begin);
        if (step <= kHour) {  // in elapsed time, so that an hour which the clocks repeat has its ticks twice
            addEvery(step / unit_, elapsed(first.date()), label);
            return;
        }
        for (QDateTime time = first.date().startOfDay(Qt::UTC); elapsed(time) <= times_.end;
             time = time.addSecs(step)) {
            const double at = elapsed(time);
            if (!axis_.hides(at)) add(at, 0.7, [&] { return label(at); });
        }
    }

    void addDays(int step) {
        const int months = step == kMonth ? static_cast<int>(std::ceil(spacing_ * unit_ / kMonth)) : 0;
        QDate date = local(times_.begin).date();
        date = date.addDays(step == kWeek ? 1 - date.dayOfWeek() : step == kMonth ? 1 - date.day() : 0);
        for (; elapsed(date) <= times_.end;
             date = date.addMonths(months).addDays(step == kMonth ? 0 : step / kDay)) {
            const bool foldedAway = axis_.position(elapsed(date)) == axis_.position(elapsed(date.addDays(1)));
            if (step == kDay && foldedAway) continue;
            const bool roomy = spacing_ * unit_ <= kDay;
            const QString pattern = step == kMonth           ? "MMM"
                                    : step == kWeek || roomy ? TimeFormat::tr("ddd d", "date format")
                                                             : "d";
            add(elapsed(date), step == kDay && !roomy ? 0.3 : 0.7,
                [&] { return QLocale().toString(date, pattern); });
        }
    }

    void addBands(int step) {
        QDate date = local(times_.begin).date();
        QStringList patterns{TimeFormat::tr("dddd d MMMM yyyy", "date format"),
                             TimeFormat::tr("ddd d MMM", "date format"),
                             TimeFormat::tr("ddd d", "date format"), "d"};
        if (step >= kDay) {
            date = QDate(date.year(), step == kMonth ? 1 : date.month(), 1);
            patterns = step == kMonth ? QStringList{"yyyy"} : QStringList{"MMMM yyyy", "MMM"};
        }
        while (elapsed(date) < times_.end && result_.bands.size() < 1000) {
            const QDate next = step < kDay ? date.addDays(1) : date.addMonths(step == kMonth ? 12 : 1);
            AxisTicks::Band band{{std::max(visible_.begin, axis_.position(elapsed(date))),
                                  std::min(visible_.end, axis_.position(elapsed(next)))}};
            for (const QString& pattern : patterns) band.labels << QLocale().toString(date, pattern);
            if (band.span.length() > 0) result_.bands.push_back(std::move(band));
            date = next;
        }
    }

    const TimeAxis& axis_;
    const TimeFormat& format_;
    Span visible_;
    Span times_;
    double spacing_;
    double unit_;
    AxisTicks result_;
};

}  // namespace

AxisTicks axisTicks(const TimeAxis& axis, const TimeFormat& format, Span visible, double spacing) {
    return spacing > 0 && visible.length() > 0 ? Ticker(axis, format, visible, spacing).run() : AxisTicks();
}

}  // namespace millrace
