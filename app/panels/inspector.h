#pragma once

#include "core/shaderlab/property.h"

#include <QScrollArea>
#include <optional>

namespace shaderpot {

class Document;
class Form;
class Preview;

/// A control for each of the shader's Properties. Each control is named after its Property.
class Inspector : public QScrollArea {
    Q_OBJECT
public:
    Inspector(Document& document, Preview& preview);

    QSize sizeHint() const override { return {310, 360}; }

private:
    void followEffect();
    void addNumbers(Form& form, const shaderlab::Property& property);
    void addTexture(Form& form, const shaderlab::Property& property);

    Document& document_;
    Preview& preview_;
    std::optional<std::vector<shaderlab::Property>> properties_;
};

} // namespace shaderpot
