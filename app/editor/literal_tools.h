#pragma once

#include "app/editor/assist_worker.h"
#include "core/lang/assist/literals.h"

#include <QTimer>

namespace shaderpot {

class CodeEditor;

/// Changes the numbers and colours in one editor's text without typing. Each gesture is one undo step.
class LiteralTools : public QObject {
    Q_OBJECT

public:
    explicit LiteralTools(CodeEditor& editor);

    /// Each of these two returns false if there is no literal of its kind at the byte `offset`.
    bool nudge(uint32_t offset, int steps);
    bool pickColor(uint32_t offset);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Drag {
        assist::NumberLiteral number;
        uint32_t length = 0; ///< The length of the number's text as it is now, which dragging changes.
        int startX = 0;
        bool hasMoved = false;
    };

    void findColors();
    void underlineColors(const std::vector<assist::VectorLiteral>& vectors);
    void moveDrag(int x, bool isFine);

    CodeEditor& editor_;
    std::optional<Drag> drag_;
    QTimer underlineSoon_;
    AssistWorker colorFinder_{this};
};

} // namespace shaderpot
