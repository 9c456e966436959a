#include "app/window/menus.h"

#include "app/theme/icons.h"
#include "app/window/main_window.h"
#include "core/scene/asset_choice.h"

#include <QMenu>

namespace shaderpot {

Menus::Menus(MainWindow& window) : QObject(&window), window_(window)
{
    addFileMenu();
    addEditMenu();
    addCodeMenu();
    addPresetMenu();
    addViewMenu();
    addWindowMenu();
    addHelpMenu();
    addToolBar();
}

void Menus::setReachesAllWindows(bool reaches)
{
    for (QAction* action : findChildren<QAction*>())
        action->setShortcutContext(reaches ? Qt::ApplicationShortcut : Qt::WindowShortcut);
}

QAction* Menus::add(QMenu& menu, const char* name, const QString& text, const QString& hint, const Keys& keys,
                    const std::function<void()>& act)
{
    auto* action = new QAction(text, this);
    action->setObjectName(name);
    action->setShortcutContext(Qt::ApplicationShortcut); // Also from a floating panel.
    describeAction(*action, name, hint, keys);
    connect(action, &QAction::triggered, this, act);
    menu.addAction(action);
    menu.setToolTipsVisible(true);
    return action;
}

QAction* Menus::addSwitch(QMenu& menu, const char* name, const QString& text, const QString& hint,
                          const QKeySequence& key, bool isOn, const std::function<void(bool)>& set)
{
    QAction* action = add(menu, name, text, hint, key.isEmpty() ? Keys() : Keys{key}, [] {});
    action->setCheckable(true);
    action->setChecked(isOn);
    action->setIconVisibleInMenu(false);
    connect(action, &QAction::triggered, this, set);
    return action;
}

Menus::Keys Menus::keysFor(QKeySequence::StandardKey standard, const Keys& usual)
{
    Keys keys = usual;
    for (const QKeySequence& key : QKeySequence::keyBindings(standard)) {
        if (!keys.contains(key))
            keys << key;
    }
    return keys;
}

void Menus::changeAsset(const QString& title, QString SceneSettings::*member, const QString& name)
{
    if (name.isEmpty())
        return;
    Document& document = window_.workspace_.document;
    document.changeLook(title, [&](Look& look) { chooseAsset(look.scene, member, name); });
    document.endGesture();
}

} // namespace shaderpot
