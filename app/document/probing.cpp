#include "app/document/probing.h"

namespace shaderpot {

namespace {

QByteArrayList linesOf(const TextBuffer& buffer)
{
    return QByteArray::fromStdString(buffer.text()).replace("\r\n", "\n").replace('\r', '\n').split('\n');
}

/// How many characters two lines share at their start and at their end, indentation aside.
qsizetype likeness(const QByteArray& first, const QByteArray& second)
{
    const QByteArray a = first.trimmed();
    const QByteArray b = second.trimmed();
    const qsizetype head = std::mismatch(a.begin(), a.end(), b.begin(), b.end()).first - a.begin();
    return head + (std::mismatch(a.rbegin(), a.rend(), b.rbegin(), b.rend()).first - a.rbegin());
}

} // namespace

Probing::Probing(Document& document)
{
    connect(&document, &Document::textChanged, this, &Probing::followText);
    connect(&document, &Document::replaced, this, [this] {
        stop();
        setPin({});
    });
    connect(&document, &Document::buffersChanged, this, [this, &document] {
        if (isOn() &&
            std::ranges::count(document.buffers(), buffer_.data(), &std::unique_ptr<TextBuffer>::get) == 0)
            stop();
    });
}

void Probing::start(TextBuffer& buffer, int line, std::string expression)
{
    buffer_ = &buffer;
    lines_ = linesOf(buffer);
    line_ = std::clamp<qsizetype>(line - 1, 0, lines_.size() - 1);
    lostLine_.reset();
    expression_ = std::move(expression);
    view_ = {};
    Q_EMIT needsCompiling();
    Q_EMIT changed();
}

void Probing::stop()
{
    if (!std::exchange(buffer_, nullptr))
        return;
    Q_EMIT needsCompiling();
    Q_EMIT changed();
}

std::optional<lang::Probe> Probing::probe() const
{
    if (!isOn() || lostLine_)
        return std::nullopt;
    return lang::Probe{buffer_->sourceName().toStdString(), int(line_) + 1, expression_};
}

void Probing::setView(const ProbeView& view)
{
    if (std::exchange(view_, view) != view)
        Q_EMIT changed();
}

void Probing::setPin(std::optional<QPointF> pin)
{
    if (pin == pin_)
        return;
    if (std::exchange(pin_, pin).has_value() != pin.has_value())
        Q_EMIT needsCompiling();
    Q_EMIT changed();
}

/// By the text alone, so that it follows a fix or another program's save too.
void Probing::followText()
{
    if (!isOn())
        return;
    const QByteArrayList before = std::exchange(lines_, linesOf(*buffer_));
    const qsizetype head =
        std::mismatch(before.begin(), before.end(), lines_.cbegin(), lines_.cend()).first - before.begin();
    const qsizetype tail =
        std::mismatch(before.rbegin(), before.rend() - head, lines_.crbegin(), lines_.crend() - head).first -
        before.rbegin();
    if (!lostLine_ && (line_ < head || line_ >= before.size() - tail)) {
        line_ += line_ < head ? 0 : lines_.size() - before.size();
    } else {
        const QByteArray wanted = lostLine_.value_or(before.value(line_));
        const bool wasInPlace =
            !lostLine_ && before.size() == lines_.size() && head + tail + 1 == before.size();
        qsizetype best = wasInPlace  ? -1
                         : lostLine_ ? 2 * wanted.trimmed().size() - 1
                                     : std::min<qsizetype>(2, wanted.trimmed().size());
        lostLine_ = wanted;
        for (qsizetype line = head; line < lines_.size() - tail; ++line) {
            if (const qsizetype score = likeness(wanted, lines_[line]); score > best) {
                best = score;
                line_ = line;
                lostLine_.reset();
            }
        }
    }
    Q_EMIT changed();
}

} // namespace shaderpot
