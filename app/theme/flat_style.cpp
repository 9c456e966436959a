#include "app/theme/flat_style.h"

#include "app/theme/icons.h"
#include "app/theme/theme.h"

#include <QApplication>
#include <QPainter>
#include <QStyleOption>

namespace shaderpot {

namespace {

const Theme& currentTheme()
{
    return Theme::of(QApplication::palette());
}

void drawPanel(QPainter& painter, const QRectF& rect, const QColor& fill, const QColor& outline,
               qreal radius = 3)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(outline);
    painter.setBrush(fill);
    painter.drawRoundedRect(rect.adjusted(0.5, 0.5, -0.5, -0.5), radius, radius);
    painter.restore();
}

bool isHovered(const QStyleOption& option)
{
    return option.state.testFlags(QStyle::State_MouseOver | QStyle::State_Enabled);
}

void drawButton(QPainter& painter, const QStyleOption& option)
{
    const Theme& theme = currentTheme();
    const bool isDown = option.state & (QStyle::State_Sunken | QStyle::State_On);
    const QColor fill =
        isDown ? theme.selection : mixed(theme.button, theme.text, isHovered(option) ? 0.08f : 0);
    drawPanel(painter, option.rect, fill,
              option.state & QStyle::State_HasFocus ? theme.accent
              : isDown                              ? fill
                                                    : theme.border);
}

void drawField(QPainter& painter, const QStyleOption& option)
{
    const Theme& theme = currentTheme();
    drawPanel(painter, option.rect, option.palette.base().color(),
              option.state & QStyle::State_HasFocus ? theme.accent : theme.border);
}

} // namespace

void FlatStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                              const QWidget* widget) const
{
    const Theme& theme = currentTheme();
    switch (element) {
    case PE_PanelButtonCommand: return drawButton(*painter, *option);
    case PE_PanelLineEdit:
        if (const auto* frame = qstyleoption_cast<const QStyleOptionFrame*>(option);
            frame && frame->lineWidth > 0)
            drawField(*painter, *option);
        return;
    case PE_IndicatorCheckBox:
        drawField(*painter, *option);
        if (option->state & State_On)
            themedIcon("check").paint(painter, option->rect);
        return;
    case PE_IndicatorDockWidgetResizeHandle:
        return painter->fillRect(option->rect, mixed(theme.window, Qt::black, 0.14f));
    case PE_IndicatorToolBarSeparator:
        return painter->fillRect(option->rect.center().x(), option->rect.top() + 6, 1,
                                 option->rect.height() - 12, theme.border);
    // The painter is clipped to the frame.
    case PE_FrameMenu: return painter->fillRect(option->rect, theme.border);
    case PE_FrameTabBarBase:
    case PE_FrameStatusBarItem: return;
    default: QProxyStyle::drawPrimitive(element, option, painter, widget);
    }
}

void FlatStyle::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                            const QWidget* widget) const
{
    const Theme& theme = currentTheme();
    const QRect rect = option->rect;
    switch (element) {
    case CE_ToolBar:
        painter->fillRect(rect, theme.window);
        return painter->fillRect(rect.left(), rect.bottom(), rect.width(), 1,
                                 mixed(theme.window, Qt::black, 0.2f));
    case CE_DockWidgetTitle:
        painter->fillRect(rect, mixed(theme.window, theme.text, 0.05f));
        return QProxyStyle::drawControl(element, option, painter, widget);
    case CE_TabBarTabShape:
        if (option->state & State_Selected) {
            painter->fillRect(rect, theme.base);
            painter->fillRect(rect.left(), rect.top(), rect.width(), 2, theme.accent);
        } else if (isHovered(*option)) {
            painter->fillRect(rect, theme.button);
        }
        return;
    default: QProxyStyle::drawControl(element, option, painter, widget);
    }
}

void FlatStyle::drawSlider(const QStyleOptionComplex& option, QPainter& painter, const QWidget* widget) const
{
    const Theme& theme = currentTheme();
    const QColor active = option.state & State_Enabled ? theme.accent : theme.border;
    const qreal x = QRectF(subControlRect(CC_Slider, &option, SC_SliderHandle, widget)).center().x();
    const qreal y = QRectF(option.rect).center().y();
    const QRectF groove(option.rect.left() + 2, y - 2, option.rect.width() - 4, 4);
    drawPanel(painter, groove, theme.border, theme.border, 2);
    drawPanel(painter, QRectF(groove.topLeft(), QPointF(x, groove.bottom())), active, active, 2);
    drawPanel(painter, {x - 6, y - 6, 12, 12}, active, option.state & State_HasFocus ? theme.text : active,
              6);
}

void FlatStyle::drawComplexControl(ComplexControl control, const QStyleOptionComplex* option,
                                   QPainter* painter, const QWidget* widget) const
{
    const Theme& theme = currentTheme();
    const auto* spinBox = qstyleoption_cast<const QStyleOptionSpinBox*>(option);
    const auto* comboBox = qstyleoption_cast<const QStyleOptionComboBox*>(option);
    if (control == CC_Slider) {
        drawSlider(*option, *painter, widget);
    } else if (control == CC_ScrollBar) {
        painter->fillRect(option->rect, mixed(theme.base, theme.window, 0.5f));
        const QColor handle = isHovered(*option) ? theme.faintText : theme.border;
        drawPanel(*painter,
                  subControlRect(control, option, SC_ScrollBarSlider, widget).adjusted(2, 2, -2, -2), handle,
                  handle);
    } else if (spinBox && spinBox->buttonSymbols == QAbstractSpinBox::NoButtons) {
        drawField(*painter, *option);
    } else if (comboBox && !comboBox->editable) {
        drawButton(*painter, *option);
        const QRect arrow = subControlRect(control, option, SC_ComboBoxArrow, widget);
        themedIcon("down").paint(painter, alignedRect(option->direction, Qt::AlignCenter, {14, 14}, arrow));
    } else {
        QProxyStyle::drawComplexControl(control, option, painter, widget);
    }
}

int FlatStyle::pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const
{
    switch (metric) {
    case PM_MenuPanelWidth: return 1;
    case PM_ScrollBarExtent: return 11;
    case PM_DockWidgetSeparatorExtent: return 4;
    case PM_ToolBarIconSize: return 20;
    default: return QProxyStyle::pixelMetric(metric, option, widget);
    }
}

QSize FlatStyle::sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& contents,
                                  const QWidget* widget) const
{
    const QSize size = QProxyStyle::sizeFromContents(type, option, contents, widget);
    const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
    const bool isLabelled = type == CT_PushButton && button && !button->text.isEmpty();
    return isLabelled ? size.expandedTo({contents.width() + 20, 0}) : size;
}

int FlatStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                         QStyleHintReturn* data) const
{
    switch (hint) {
    case SH_Slider_AbsoluteSetButtons: return Qt::LeftButton;
    case SH_DialogButtonBox_ButtonsHaveIcons:
    case SH_ComboBox_AllowWheelScrolling: // The wheel scrolls the panel, as in Unity.
    case SH_EtchDisabledText: return 0;
    default: return QProxyStyle::styleHint(hint, option, widget, data);
    }
}

QIcon FlatStyle::standardIcon(StandardPixmap which, const QStyleOption* option, const QWidget* widget) const
{
    switch (which) {
    case SP_TitleBarCloseButton:
    case SP_DialogCloseButton:
    case SP_LineEditClearButton:
    case SP_TabCloseButton: return themedIcon("close");
    case SP_TitleBarNormalButton: return themedIcon("float");
    case SP_MessageBoxWarning:
    case SP_MessageBoxQuestion: return themedIcon("warning", &Theme::warning);
    case SP_MessageBoxCritical: return themedIcon("error", &Theme::error);
    default: return QProxyStyle::standardIcon(which, option, widget);
    }
}

} // namespace shaderpot
