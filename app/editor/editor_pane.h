#pragma once

#include "app/editor/type_ahead.h"
#include "core/base/source_file.h"
#include "core/lang/assist/glossary.h"
#include "core/scene/probe_picture.h"
#include <QTimer>
#include <QWidget>

class QTabWidget;

namespace shaderpot {

class Banner;
class CodeEditor;
class Document;
class FindBar;
class Preview;
class TextBuffer;

/// A tab for each of the document's buffers, the find bar, and a banner for files that changed on disk.
class EditorPane : public QWidget {
    Q_OBJECT
public:
    EditorPane(Document& document, Preview& preview);

    CodeEditor& current() const;
    CodeEditor& show(TextBuffer& buffer);
    void showNextTab();
    void closeCurrentInclude();
    FindBar& findBar() const { return *findBar_; }

    /// Whether every question about the code has been answered, and all input has reached its editor.
    bool isSettled() const;

    /// Shows the pinned pixel's values beside the lines that computed them.
    void showValues(const ProbeResults& results);

    /// The size of the code's font, in points above the normal size.
    int zoom() const { return zoom_; }
    void setZoom(int zoom);

    QSize sizeHint() const override { return {560, 600}; }

Q_SIGNALS:
    /// Another tab is in front, or its caret, text or selection has changed.
    void currentChanged();
    void closeRequested(shaderpot::TextBuffer* include);
    void placeChosen(const QString& file, shaderpot::LineColumn place);
    void fixRequested(const QString& file, int line);

private:
    CodeEditor* editorAt(int index) const;
    void followBuffers();
    void addEditor(TextBuffer& buffer);
    void showState();
    void showDiagnostics();

    Document& document_;
    Preview& preview_;
    QTabWidget* tabs_;
    Banner* banner_;
    FindBar* findBar_;
    QTimer diagnosticsDelay_;
    int zoom_ = 0;
    /// Shared with the workers of the editors, which are deleted after our members.
    std::shared_ptr<const assist::Glossary> glossary_ = std::make_shared<assist::Glossary>();
    TypeAhead typeAhead_;
};

} // namespace shaderpot
