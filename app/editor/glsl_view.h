#pragma once

#include <QWidget>

class QComboBox;

namespace shaderpot {

class CodeEditor;
class Preview;
class TextBuffer;

/// What the compiler made of each stage of each pass. It can be read and copied, not changed.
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
    CodeEditor* text_ = nullptr; ///< Made when it is first shown.
};

} // namespace shaderpot
