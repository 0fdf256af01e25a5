#pragma once

#include "ui/print/pages.h"

namespace millrace {

/// Fills pages from top to bottom, and repeats a heading on each.
class PageFlow {
public:
    explicit PageFlow(Pages& pages) : pages_(pages) {}

    /// For the pages from the next on.
    void setHeading(QString title, QString subtitle);
    void newPage();

    double left() const { return Pages::kMargin; }
    double width() const { return pages_.size().width() - 2 * Pages::kMargin; }
    double y() const { return y_; }
    /// What is left of this page, and what a fresh one offers.
    double room() const { return pages_.size().height() - Pages::kMargin - y_; }
    double fullRoom() const { return pages_.size().height() - 2 * Pages::kMargin - headingHeight(); }

    /// The next `height` of the page, on a new one if it does not fit.
    QRectF take(double height);
    void skip(double height) { y_ += height; }
    void add(Pages::Drawing drawing) { pages_.add(std::move(drawing)); }

private:
    double headingHeight() const;

    Pages& pages_;
    QString title_;
    QString subtitle_;
    double y_ = 0;
    bool fresh_ = false;
};

}  // namespace millrace
