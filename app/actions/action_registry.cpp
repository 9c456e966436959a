#include "app/actions/action_registry.h"

#include "app/actions/menus.h"
#include "app/theme/icons.h"

#include <QAction>
#include <QActionGroup>
#include <QFile>

namespace shaderpot {

namespace {

bool showsVariant(const Action& definition)
{
    return definition.variant.applies && definition.variant.applies();
}

const QString& titleOf(const Action& definition)
{
    return showsVariant(definition) ? definition.variant.text : definition.text;
}

QString menuTextOf(const Action& definition)
{
    const QString subject = definition.subject ? definition.subject() : QString();
    if (subject.isEmpty())
        return titleOf(definition);
    return Action::tr("%1 %2", "an action and its subject")
        .arg(titleOf(definition), plainActionText(subject));
}

/// Sets the text, the tool tip and the icon.
void showAppearance(const Action& definition, QAction& action)
{
    action.setText(titleOf(definition));
    setHint(action, definition.hint); // The tool tip is headed by the title alone, without the subject.
    action.setText(menuTextOf(definition));
    const QString& icon = showsVariant(definition) ? definition.variant.icon : definition.id;
    if (QFile::exists(":/icons/" + icon + ".svg"))
        action.setIcon(themedIcon(icon));
}

void showState(const Action& definition, QAction& action)
{
    if (definition.isEnabled)
        action.setEnabled(definition.isEnabled());
    if (definition.isChecked)
        action.setChecked(definition.isChecked());
    const bool hasChangingText = definition.subject || definition.variant.applies;
    if (hasChangingText && action.text() != menuTextOf(definition))
        showAppearance(definition, action);
}

} // namespace

ActionRegistry::ActionRegistry(QObject* window, QString namePrefix)
    : QObject(window), namePrefix_(std::move(namePrefix))
{
}

void ActionRegistry::add(Action definition)
{
    QAction& action = *new QAction(this);
    action.setShortcuts(definition.keys);
    if (definition.isChecked) {
        action.setCheckable(true);
        action.setIconVisibleInMenu(false); // The icon would hide the check mark.
    }
    if (!definition.radioGroup.isEmpty())
        radioGroup(definition.radioGroup).addAction(&action);
    showAppearance(definition, action);
    showState(definition, action);

    const Entry& entry = insert(std::move(definition), action);
    connect(&action, &QAction::triggered, this, [this, &entry] {
        entry.definition.run();
        refresh();
    });
}

void ActionRegistry::addExisting(const QString& id, QAction& action, const QString& hint)
{
    setHint(action, hint);
    insert({.id = id, .text = action.text(), .hint = hint, .run = [&action] { action.trigger(); }}, action);
}

const ActionRegistry::Entry& ActionRegistry::insert(Action definition, QAction& action)
{
    if (find(definition.id))
        qFatal("Two actions have the id '%s'", qPrintable(definition.id));
    action.setObjectName(namePrefix_ + definition.id);
    return entries_.emplace_back(Entry{std::move(definition), &action});
}

const ActionRegistry::Entry* ActionRegistry::find(const QString& id) const
{
    const auto found =
        std::ranges::find_if(entries_, [&](const Entry& entry) { return entry.definition.id == id; });
    return found == entries_.end() ? nullptr : &*found;
}

QAction& ActionRegistry::action(const QString& id) const
{
    const Entry* entry = find(id);
    if (!entry)
        qFatal("There is no action with the id '%s'", qPrintable(id));
    return *entry->action;
}

QActionGroup& ActionRegistry::radioGroup(const QString& name)
{
    auto* group = findChild<QActionGroup*>(name);
    if (!group) {
        group = new QActionGroup(this);
        group->setObjectName(name);
    }
    return *group;
}

void ActionRegistry::refresh()
{
    for (const Entry& entry : entries_)
        showState(entry.definition, *entry.action);
}

void ActionRegistry::setShortcutContext(Qt::ShortcutContext context)
{
    for (const Entry& entry : entries_)
        entry.action->setShortcutContext(context);
}

} // namespace shaderpot
