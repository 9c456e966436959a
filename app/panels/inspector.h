#pragma once

#include "core/effect/effect.h"

#include <QScrollArea>
#include <optional>

namespace shaderpot {

class Document;

class Preview;

/// A control for each of the shader's Properties, keywords and script uniforms, named after it.
class Inspector : public QScrollArea {
    Q_OBJECT
public:
    Inspector(Document& document, Preview& preview);

    QSize sizeHint() const override { return {310, 360}; }

private:
    void followEffect();

    Document& document_;
    Preview& preview_;
    std::shared_ptr<const Effect> shown_;
};

} // namespace shaderpot
