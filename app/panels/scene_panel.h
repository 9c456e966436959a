#pragma once

#include <QScrollArea>

namespace shaderpot {

class Document;

/// Controls for everything around the shader. Each is named after its command-line option.
class ScenePanel : public QScrollArea {
    Q_OBJECT
public:
    explicit ScenePanel(Document& document);

    QSize sizeHint() const override { return {310, 360}; }
};

} // namespace shaderpot
