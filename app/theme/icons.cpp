#include "app/theme/icons.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QSvgRenderer>
#include <QToolButton>

namespace shaderpot {

namespace {

class ThemedIconEngine : public QIconEngine {
public:
    ThemedIconEngine(QByteArray drawing, QColor Theme::*color) : drawing_(std::move(drawing)), color_(color)
    {
    }

    QIconEngine* clone() const override { return new ThemedIconEngine(drawing_, color_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State) override
    {
        const Theme& theme = Theme::of(QApplication::palette());
        const QColor color = mixed(theme.window, theme.*color_, mode == QIcon::Disabled ? 0.3f : 0.92f);
        QSvgRenderer renderer(QByteArray(drawing_).replace("currentColor", color.name().toLatin1()));
        renderer.setAspectRatioMode(Qt::KeepAspectRatio);
        renderer.render(painter, rect);
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override
    {
        QPixmap pixmap(size);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        paint(&painter, pixmap.rect(), mode, state);
        return pixmap;
    }

private:
    QByteArray drawing_;
    QColor Theme::*color_;
};

} // namespace

QIcon themedIcon(const QString& name, QColor Theme::*color)
{
    QFile file(":/icons/" + name + ".svg");
    if (!file.open(QIODevice::ReadOnly))
        qWarning("There is no icon '%s'", qPrintable(name));
    return QIcon(new ThemedIconEngine(file.readAll(), color));
}

QToolButton* iconButton(const QString& icon, const QString& name)
{
    auto* button = new QToolButton;
    button->setAutoRaise(true);
    button->setIcon(themedIcon(icon));
    button->setToolTip(name);
    button->setAccessibleName(name);
    return button;
}

QString plainActionText(QString text)
{
    return text.replace('&', "&&");
}

} // namespace shaderpot
