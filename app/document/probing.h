#pragma once

#include "app/document/document.h"
#include "core/scene/probe_picture.h"

#include <QPointer>

namespace shaderpot {

/// The value that is being probed, how it is shown, and the pinned pixel. None of it is part of the document.
class Probing : public QObject {
    Q_OBJECT

public:
    explicit Probing(Document& document);

    void start(TextBuffer& buffer, int line, std::string expression);
    void stop();
    bool isOn() const { return !buffer_.isNull(); }
    /// Empty too while its line is deleted.
    std::optional<lang::Probe> probe() const;
    const std::string& expression() const { return expression_; }

    const ProbeView& view() const { return view_; }
    void setView(const ProbeView& view);

    /// In fractions of the picture, from the top left.
    const std::optional<QPointF>& pin() const { return pin_; }
    void setPin(std::optional<QPointF> pin);

Q_SIGNALS:
    void needsCompiling();
    void changed();

private:
    void followText();

    QPointer<TextBuffer> buffer_;
    QByteArrayList lines_; ///< As they were when `line_` was last right.
    qsizetype line_ = 0;   ///< From 0.
    std::optional<QByteArray> lostLine_;
    std::string expression_;
    ProbeView view_;
    std::optional<QPointF> pin_;
};

} // namespace shaderpot
