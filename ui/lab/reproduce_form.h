#pragma once

#include "core/lab/experiment/experiment.h"
#include "ui/lab/forms.h"

namespace millrace {

class ReproduceForm : public LabForm {
    Q_OBJECT

public:
    explicit ReproduceForm(QWidget* parent = nullptr);

signals:
    void wanted(const millrace::Experiment& experiment, const QString& folder);
};

}  // namespace millrace
