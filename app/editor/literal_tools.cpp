#include "app/editor/literal_tools.h"

#include "app/document/text_buffer.h"
#include "app/editor/code_editor.h"

#include <QColorDialog>
#include <QMouseEvent>

namespace shaderpot {

using Sci = QsciScintilla;

namespace {

QColor colorOf(const assist::VectorLiteral& vector)
{
    std::array<float, 4> values = vector.values();
    for (float& value : values)
        value = std::clamp(value, 0.f, 1.f);
    return QColor::fromRgbF(values[0], values[1], values[2], values[3]);
}

} // namespace

LiteralTools::LiteralTools(CodeEditor& editor) : QObject(&editor), editor_(editor)
{
    editor.viewport()->installEventFilter(this);
    underlineSoon_.setSingleShot(true);
    underlineSoon_.setInterval(100);
    connect(&underlineSoon_, &QTimer::timeout, this, &LiteralTools::findColors);
    connect(&editor, &Sci::textChanged, &colorFinder_, &AssistWorker::withdraw);
    connect(&editor, &Sci::textChanged, &underlineSoon_, qOverload<>(&QTimer::start));
    underlineSoon_.start();
}

void LiteralTools::findColors()
{
    colorFinder_.ask([text = editor_.buffer().text()] { return assist::vectorsIn(text); },
                     [this](const std::vector<assist::VectorLiteral>& vectors) { underlineColors(vectors); });
}

void LiteralTools::underlineColors(const std::vector<assist::VectorLiteral>& vectors)
{
    editor_.SendScintilla(Sci::SCI_SETINDICATORCURRENT, CodeEditor::ColorUnderline);
    editor_.SendScintilla(Sci::SCI_INDICATORCLEARRANGE, 0, editor_.length());
    for (const assist::VectorLiteral& vector : vectors) {
        if (!vector.looksLikeColor)
            continue;
        const QColor color = colorOf(vector);
        editor_.SendScintilla(Sci::SCI_SETINDICATORVALUE,
                              Sci::SC_INDICVALUEBIT | color.blue() << 16 | color.green() << 8 | color.red());
        editor_.SendScintilla(Sci::SCI_INDICATORFILLRANGE, vector.offset, long(vector.length));
    }
    editor_.SendScintilla(Sci::SCI_SETINDICATORVALUE, 1);
}

bool LiteralTools::nudge(uint32_t offset, int steps)
{
    const std::optional<assist::NumberLiteral> number = assist::numberAt(editor_.buffer().text(), offset);
    if (!number || editor_.isReadOnly())
        return false;
    const std::string text = number->spelled(number->value + steps * number->step());
    editor_.beginUndoAction();
    editor_.replaceRange(number->offset, number->length, text);
    editor_.endUndoAction();
    editor_.SendScintilla(Sci::SCI_GOTOPOS, number->offset + text.size());
    return true;
}

bool LiteralTools::pickColor(uint32_t offset)
{
    const std::optional<assist::VectorLiteral> vector = assist::vectorAt(editor_.buffer().text(), offset);
    if (!vector || vector->numbers.size() < 3 || editor_.isReadOnly())
        return false;
    const uint32_t start = vector->numbers.front().offset;
    const uint32_t end = vector->offset + vector->length - 1;
    const std::string original = editor_.buffer().text().substr(start, end - start);
    const auto write = [this, start,
                        written = std::make_shared<std::string>(original)](const std::string& text) {
        // Another program may have saved the file meanwhile.
        if (text != *written && std::string_view(editor_.buffer().text())
                                    .substr(std::min<size_t>(start, editor_.buffer().text().size()))
                                    .starts_with(*written))
            editor_.replaceRange(start, uint32_t(std::exchange(*written, text).size()), text);
    };

    auto* picker = new QColorDialog(&editor_);
    picker->setAttribute(Qt::WA_DeleteOnClose);
    picker->setWindowTitle(tr("Pick a Colour"));
    picker->setOption(QColorDialog::DontUseNativeDialog); // Native pickers do not all report as they go.
    picker->setOption(QColorDialog::ShowAlphaChannel, vector->numbers.size() == 4);
    picker->setCurrentColor(colorOf(*vector));
    connect(picker, &QColorDialog::currentColorChanged, this,
            [write, count = std::ssize(vector->numbers)](const QColor& color) {
                QStringList numbers;
                for (const float value : {color.redF(), color.greenF(), color.blueF(), color.alphaF()})
                    numbers << QString::number(std::round(value * 1000) / 1000);
                write(numbers.first(count).join(", ").toStdString());
            });
    connect(picker, &QDialog::finished, this, [this, write, original](int result) {
        if (result == QDialog::Rejected)
            write(original);
        editor_.endUndoAction();
    });
    editor_.beginUndoAction();
    picker->open();
    return true;
}

void LiteralTools::moveDrag(int x, bool isFine)
{
    constexpr int pixelsPerStep = 2;
    if (!drag_ || (!drag_->hasMoved && std::abs(x - drag_->startX) < 3))
        return;
    if (!std::exchange(drag_->hasMoved, true))
        editor_.beginUndoAction();
    assist::NumberLiteral number = drag_->number;
    const int steps =
        (x - drag_->startX) / (number.decimals == 0 && !isFine ? 4 * pixelsPerStep : pixelsPerStep);
    const double step = !isFine ? number.step() : number.decimals == 0 ? 0.01 : number.step() / 10;
    number.decimals =
        isFine ? std::max(number.decimals, int(std::lround(-std::log10(step)))) : number.decimals;
    const std::string text = number.spelled(number.value + steps * step);
    if (editor_.buffer().text().compare(number.offset, drag_->length, text) != 0)
        editor_.replaceRange(number.offset, std::exchange(drag_->length, uint32_t(text.size())), text);
}

bool LiteralTools::eventFilter(QObject*, QEvent* event)
{
    const QEvent::Type type = event->type();
    if (type != QEvent::MouseButtonPress && type != QEvent::MouseMove && type != QEvent::MouseButtonRelease)
        return false;
    const auto& mouse = *static_cast<QMouseEvent*>(event);
    if (drag_ && type == QEvent::MouseMove) {
        moveDrag(mouse.pos().x(), mouse.modifiers().testFlag(Qt::ShiftModifier));
        return true;
    }
    if (drag_ && type == QEvent::MouseButtonRelease) {
        const Drag drag = *drag_;
        drag_.reset();
        drag.hasMoved ? editor_.endUndoAction() : void(pickColor(drag.number.offset));
        return true;
    }
    const long position =
        mouse.modifiers().testFlag(Qt::ControlModifier) && !editor_.isReadOnly()
            ? editor_.SendScintilla(Sci::SCI_CHARPOSITIONFROMPOINTCLOSE, mouse.pos().x(), mouse.pos().y())
            : -1;
    if (position < 0)
        return false;
    const std::optional<assist::NumberLiteral> number =
        assist::numberAt(editor_.buffer().text(), uint32_t(position));
    if (number && type == QEvent::MouseMove)
        editor_.viewport()->setCursor(Qt::SizeHorCursor);
    else if (number && type == QEvent::MouseButtonPress)
        drag_ = {*number, number->length, mouse.pos().x()};
    return number || (type == QEvent::MouseButtonPress && pickColor(uint32_t(position)));
}

} // namespace shaderpot
