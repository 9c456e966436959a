#include "app/theme/icons.h"

#include <QAction>
#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QMenu>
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

void describeAction(QAction& action, const QString& icon, const QString& hint,
                    const QList<QKeySequence>& keys)
{
    action.setShortcuts(keys);
    const QString title = action.iconText().remove("…");
    const QString key = keys.value(0).toString(QKeySequence::NativeText);
    action.setToolTip(QString("<p style='white-space: pre'><b>%1</b>  %2<br>%3</p>")
                          .arg(title.toHtmlEscaped(), key.toHtmlEscaped(), hint.toHtmlEscaped()));
    action.setStatusTip(hint);
    if (QFile::exists(QString(":/icons/%1.svg").arg(icon)))
        action.setIcon(themedIcon(icon));
}

QAction* addListEntry(QMenu& menu, const QString& name, const QString& hint)
{
    const qsizetype number = menu.actions().size() + 1;
    const QString key = number == 10 ? "1&0" : (number < 10 ? "&" : "") + QString::number(number);
    QAction* action = menu.addAction(key + "  " + plainActionText(name));
    action->setIconText(name);
    describeAction(*action, {}, hint, {});
    menu.setToolTipsVisible(true);
    return action;
}

QString plainActionText(QString text)
{
    return text.replace('&', "&&");
}

} // namespace shaderpot
