#include "app/actions/menus.h"

#include "app/actions/action_registry.h"
#include "app/theme/icons.h"

#include <QMenu>

namespace shaderpot {

namespace {

QAction* newSeparator(QWidget& parent)
{
    auto* separator = new QAction(&parent);
    separator->setSeparator(true);
    return separator;
}

} // namespace

void appendActions(QWidget& menuOrToolBar, const ActionRegistry& actions, const QStringList& ids)
{
    for (const QString& id : ids)
        menuOrToolBar.addAction(id == menuSeparator ? newSeparator(menuOrToolBar) : &actions.action(id));
    if (auto* menu = qobject_cast<QMenu*>(&menuOrToolBar))
        menu->setToolTipsVisible(true);
}

QAction* appendListEntry(QMenu& menu, const QString& name, const QString& hint)
{
    const qsizetype number = menu.actions().size() + 1;
    const QString key = number == 10 ? "1&0" : (number < 10 ? "&" : "") + QString::number(number);
    QAction* action = menu.addAction(key + "  " + plainActionText(name));
    action->setIconText(name);
    setHint(*action, hint);
    menu.setToolTipsVisible(true);
    return action;
}

void setHint(QAction& action, const QString& hint)
{
    const QString title = action.iconText().remove("…");
    const QString key = action.shortcut().toString(QKeySequence::NativeText);
    action.setToolTip(QString("<p style='white-space: pre'><b>%1</b>  %2<br>%3</p>")
                          .arg(title.toHtmlEscaped(), key.toHtmlEscaped(), hint.toHtmlEscaped()));
    action.setStatusTip(hint);
}

} // namespace shaderpot
