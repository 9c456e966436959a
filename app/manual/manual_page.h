#pragma once

#include <QTextBrowser>

namespace shaderpot {

/// Shows one Markdown file of the manual.
class ManualPage : public QTextBrowser {
public:
    ManualPage();

    void open(const QString& path);
    /// `anchor` is a heading as a link spells it. False if there is none such.
    bool scrollToHeading(const QString& anchor);

private:
    void styleText();
    void styleTables();
    void fitPictures();
};

} // namespace shaderpot
