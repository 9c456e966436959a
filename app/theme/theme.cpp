#include "app/theme/theme.h"

#include "app/theme/flat_style.h"

#include <QApplication>
#include <QToolTip>

namespace shaderpot {

const Theme& Theme::of(Kind kind)
{
    static const Theme dark{.window = 0x2a2d33,
                            .base = 0x1d1f24,
                            .button = 0x3a3e46,
                            .border = 0x484d57,
                            .text = 0xdfe2e7,
                            .faintText = 0x939aa6,
                            .accent = 0x4c9bf0,
                            .selection = 0x2c4f7a,
                            .error = 0xff7b72,
                            .warning = 0xf0b84c,
                            .comment = 0x838d9b,
                            .keyword = 0xd392f0,
                            .type = 0x56c8c0,
                            .function = 0x79b8ff,
                            .number = 0xf2a86b,
                            .string = 0xa2d080,
                            .directive = 0xe88498,
                            .builtIn = 0xe3cc80};
    static const Theme light{.window = 0xeff1f4,
                             .base = 0xffffff,
                             .button = 0xfafbfc,
                             .border = 0xc2c7cf,
                             .text = 0x20242a,
                             .faintText = 0x656d79,
                             .accent = 0x1c6fd2,
                             .selection = 0xbfdbfb,
                             .error = 0xc62828,
                             .warning = 0x9a6200,
                             .comment = 0x6a7480,
                             .keyword = 0x8a2bb8,
                             .type = 0x00796f,
                             .function = 0x1558b8,
                             .number = 0xb04a00,
                             .string = 0x2c7a1e,
                             .directive = 0xb4234c,
                             .builtIn = 0x7a5c00};
    return kind == Kind::Dark ? dark : light;
}

const Theme& Theme::of(const QPalette& palette)
{
    return of(palette.window().color().lightness() < 128 ? Kind::Dark : Kind::Light);
}

QColor mixed(const QColor& under, const QColor& over, float amount)
{
    return QColor::fromRgbF(std::lerp(under.redF(), over.redF(), amount),
                            std::lerp(under.greenF(), over.greenF(), amount),
                            std::lerp(under.blueF(), over.blueF(), amount));
}

void applyTheme(Theme::Kind kind)
{
    const Theme& theme = Theme::of(kind);
    QPalette palette(theme.button, theme.window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText,
                            QPalette::HighlightedText}) {
        palette.setColor(role, theme.text);
        palette.setColor(QPalette::Disabled, role, mixed(theme.window, theme.text, 0.36f));
    }
    palette.setColor(QPalette::Base, theme.base);
    palette.setColor(QPalette::Disabled, QPalette::Base, theme.window);
    palette.setColor(QPalette::AlternateBase, mixed(theme.base, theme.window, 0.5f));
    palette.setColor(QPalette::ToolTipBase, theme.button);
    palette.setColor(QPalette::PlaceholderText, theme.faintText);
    palette.setColor(QPalette::Highlight, theme.selection);
    palette.setColor(QPalette::Link, theme.accent);
    palette.setColor(QPalette::Mid, theme.border);
    palette.setColor(QPalette::Disabled, QPalette::Light, theme.window); // No etched text.

    if (!dynamic_cast<FlatStyle*>(QApplication::style()))
        QApplication::setStyle(new FlatStyle);
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

} // namespace shaderpot
