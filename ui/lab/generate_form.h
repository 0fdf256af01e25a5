#pragma once

#include "core/lab/generator.h"
#include "ui/lab/forms.h"

namespace millrace {

/// The paper's generator: one shop to open, or the whole set as files.
class GenerateForm : public LabForm {
    Q_OBJECT

public:
    explicit GenerateForm(QWidget* parent = nullptr);

signals:
    void generated(const millrace::Shop& shop);
    void notice(const QString& text);

private:
    template <class Number>
    std::function<Range<Number>()> addRange(const QString& label, const QString& help, Range<Number> value,
                                            Range<double> allowed);
    void writeSet(std::uint64_t seed);
};

}  // namespace millrace
