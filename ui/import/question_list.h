#pragma once

#include <QScrollArea>
#include <optional>
#include <vector>

#include "core/io/import/import.h"

namespace millrace {

/// The import's questions, each with its answers. One that has been answered stays, so that the answer can be
/// changed.
class QuestionList : public QScrollArea {
    Q_OBJECT

public:
    explicit QuestionList(QWidget* parent = nullptr);

    void showQuestions(const Import& import, bool namesFiles);
    void forgetAnswers() { entries_.clear(); }
    std::size_t count() const { return entries_.size(); }

signals:
    void answered(const millrace::Mapping& withdrawn, const millrace::Mapping& given);

private:
    struct Entry {
        QString text;
        std::vector<Question::Answer> answers;
        bool blocks;
        std::optional<std::size_t> given;
    };

    QWidget* makeRow(std::size_t index);

    std::vector<Entry> entries_;
};

}  // namespace millrace
