#pragma once

#include <QTextBrowser>

namespace shaderpot {

/// Shows one Markdown file of the manual.
class ManualPage : public QTextBrowser {
public:
    ManualPage();

    void open(const QString& path);
    /// `anchor` is the heading as the part of a link after # spells it. Returns false if there is no such
    /// heading.
    bool scrollToHeading(const QString& anchor);

private:
    void styleText();
    void styleTables();
    void fitPictures();
};

} // namespace shaderpot
