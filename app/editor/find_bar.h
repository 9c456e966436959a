#pragma once

#include <QPointer>
#include <QWidget>

class QLabel;
class QLineEdit;
class QToolButton;

namespace shaderpot {

class CodeEditor;

class FindBar : public QWidget {
    Q_OBJECT
public:
    FindBar();

    void setEditor(CodeEditor* editor);
    void open(bool replaces);
    void dismiss();
    enum class Direction { Forward, Backward };
    void findNext(Direction direction);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Match {
        long start;
        long end;
    };

    std::optional<Match> search(long from) const;
    std::vector<Match> allMatches() const;
    void select(Match match);
    void findAsTyped();
    void showMatches();
    /// Returns where the new text ends.
    long replaceFound(long start);
    void replaceOne();
    void replaceAll();

    QPointer<CodeEditor> editor_;
    QLineEdit* pattern_;
    QLineEdit* replacement_;
    QToolButton* matchesCase_;
    QToolButton* matchesWords_;
    QToolButton* isExpression_;
    QLabel* count_;
    QWidget* replaceButtons_;
};

} // namespace shaderpot
