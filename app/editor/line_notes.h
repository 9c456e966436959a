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

/// What an editor says about its lines: messages under them, and values beside them, or under them where
/// there is no room. Lines count from 1.
class LineNotes {
public:
    enum Style { ErrorNote = 20, WarningNote, ValueNote };

    struct Message {
        QStringList texts;
        bool isError = false;
    };
    using Values = std::map<int, QStringList>;

    /// Of the code's font size.
    static constexpr double valueScale = 0.92;
    static QColor valuePaper(const Theme& theme);

    explicit LineNotes(QsciScintilla& editor) : editor_(editor) {}

    void showMessages(const std::map<int, Message>& messages);
    void showValues(Values values);
    const Values& values() const { return values_; }

    /// For when the editor's width or font changes.
    void refit();
    /// This Scintilla has no notes at the ends of lines, so they are painted over it.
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
    /// These only grow, so that the code stands still while the numbers change.
    std::map<int, qsizetype> valueRows_;
};

} // namespace shaderpot
