#pragma once

#include <QWidget>

class QComboBox;

namespace shaderpot {

class CodeEditor;
class Preview;
class TextBuffer;

/// A read-only view of the GLSL that the compiler generated for each stage of each pass.
class GlslView : public QWidget {
    Q_OBJECT

public:
    explicit GlslView(const Preview& preview);
    ~GlslView() override;

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();

    const Preview& preview_;
    QComboBox* stage_;
    std::unique_ptr<TextBuffer> buffer_;
    CodeEditor* text_ = nullptr; ///< Created when the view is first shown.
};

} // namespace shaderpot
