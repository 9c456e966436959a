#pragma once

#include <QTextBrowser>

namespace shaderpot {

class Document;

/// The open preset's page. It shows no HTML, and no picture from outside the preset.
class ExplanationPanel : public QTextBrowser {
    Q_OBJECT
public:
    explicit ExplanationPanel(const Document& document);

    QVariant loadResource(int type, const QUrl& name) override;

private:
    void showPage();

    const Document& document_;
};

} // namespace shaderpot
