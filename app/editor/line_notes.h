#pragma once

#include <QStringList>

#include <functional>
#include <map>

class QColor;
class QFont;
class QPoint;
class QsciScintilla;

namespace shaderpot {

struct Theme;

/// The notes that an editor attaches to its lines. Compiler messages go under their line. Probed values go
/// beside their line, or under it if there is no room. Lines count from 1.
class LineNotes {
public:
    enum Style { ErrorNote = 20, WarningNote, ValueNote };

    struct Message {
        QStringList texts;
        bool isError = false;
    };
    using Values = std::map<int, QStringList>;

    /// The font size of values, as a fraction of the code's.
    static constexpr double valueScale = 0.92;
    static QColor valuePaper(const Theme& theme);

    explicit LineNotes(QsciScintilla& editor) : editor_(editor) {}

    void showMessages(const std::map<int, Message>& messages);
    void showValues(Values values);
    const Values& values() const { return values_; }

    /// Wraps and places the notes again, after the editor's width or font has changed.
    void refit();
    /// Paints the values that stand beside their lines. QScintilla's version of Scintilla has no end-of-line
    /// annotations, so we draw them over the editor ourselves.
    void paintValues() const;

private:
    void keepingPlace(const std::function<void()>& change);
    void placeValues();
    void putUnder(int line, const QString& text, Style style);
    int columnsUnder(int line) const;
    bool hasNote(int line) const;
    Style styleUnder(int line) const;
    QPoint endOf(int line) const;
    QFont valueFont() const;

    QsciScintilla& editor_;
    int columns_ = 0;
    Values values_;
    /// For each line, the number of rows kept for values under it. A number never shrinks, so that the code
    /// does not jump while the values change.
    std::map<int, qsizetype> valueRows_;
};

} // namespace shaderpot
