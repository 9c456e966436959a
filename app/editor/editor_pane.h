#pragma once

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

/// A tab for each of the document's buffers, with the find bar and the news from the disk.
class EditorPane : public QWidget {
    Q_OBJECT
public:
    EditorPane(Document& document, Preview& preview);

    CodeEditor& current() const;
    CodeEditor& show(TextBuffer& buffer);
    void showNextTab();
    void closeCurrentInclude();
    FindBar& findBar() const { return *findBar_; }

    /// Beside their lines.
    void showValues(const ProbeResults& results);

    /// In points above the normal size.
    int zoom() const { return zoom_; }
    void setZoom(int zoom);

    QSize sizeHint() const override { return {560, 600}; }

Q_SIGNALS:
    /// The tab, the caret, the text or the selection.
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
    assist::Glossary glossary_;
};

} // namespace shaderpot
