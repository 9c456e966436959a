#pragma once

#include "core/base/diagnostic.h"

#include <QTreeWidget>

namespace shaderpot {

class Document;
class Preview;

/// The compiler's messages, and the files that would not load.
class ProblemsPanel : public QTreeWidget {
    Q_OBJECT
public:
    ProblemsPanel(const Document& document, Preview& preview);

    void goToNext();
    QSize sizeHint() const override { return {400, 110}; }

Q_SIGNALS:
    void placeChosen(const QString& file, shaderpot::LineColumn place);
    void countChanged(int count);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void refresh();
    void addFixButtons();
    void choose(const QTreeWidgetItem* item);

    const Document& document_;
    Preview& preview_;
    std::vector<Diagnostic> diagnostics_;
};

} // namespace shaderpot
