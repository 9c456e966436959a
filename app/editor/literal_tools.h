#pragma once

#include "core/lang/assist/literals.h"

#include <QTimer>

namespace shaderpot {

class CodeEditor;

/// Changes the numbers and colours in one editor's text without typing. Each gesture is one undo step.
class LiteralTools : public QObject {
    Q_OBJECT

public:
    explicit LiteralTools(CodeEditor& editor);

    /// Each is false if there is no such literal there.
    bool nudge(uint32_t offset, int steps);
    bool pickColor(uint32_t offset);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Drag {
        assist::NumberLiteral number;
        uint32_t length = 0; ///< Of its text now.
        int startX = 0;
        bool hasMoved = false;
    };

    void underlineColors();
    void moveDrag(int x, bool isFine);

    CodeEditor& editor_;
    std::optional<Drag> drag_;
    QTimer underlineSoon_;
};

} // namespace shaderpot
