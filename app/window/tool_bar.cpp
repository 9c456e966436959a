#include "app/window/tool_bar.h"

#include "app/actions/menus.h"
#include "app/theme/icons.h"
#include "app/window/main_window.h"

#include <QLabel>
#include <QToolButton>

namespace shaderpot {

ToolBar::ToolBar(MainWindow& window, QMenu& templatesMenu)
    : QToolBar(tr("Tool Bar"), &window), window_(window)
{
    setObjectName("toolBar");
    setMovable(false);
    const ActionRegistry& actions = window.actionRegistry();

    QToolButton* newShader = iconButton("new", tr("New Shader"));
    newShader->setMenu(&templatesMenu);
    newShader->setPopupMode(QToolButton::InstantPopup);
    addWidget(newShader);
    appendActions(*this, actions, {"open", "save", "share", menuSeparator});
    appendActions(*this, actions, {"undo", "redo", menuSeparator});
    meshPicker_ = addPicker(tr("Mesh"), tr("Change the Mesh"), AssetKind::Mesh, &SceneSettings::mesh);
    environmentPicker_ = addPicker(tr("Environment"), tr("Change the Environment"), AssetKind::Environment,
                                   &SceneSettings::environment);
    appendActions(*this, actions, {"workshop", menuSeparator});
    appendActions(*this, actions, {"frame", "light", "sky", "smooth", menuSeparator});
    appendActions(*this, actions, {"probe", "pin", "compare", menuSeparator});
    appendActions(*this, actions, {"camera", "film"});
}

void ToolBar::listMeshes()
{
    meshPicker_->setFocus();
    meshPicker_->showPopup();
}

void ToolBar::listEnvironments()
{
    environmentPicker_->setFocus();
    environmentPicker_->showPopup();
}

AssetPicker* ToolBar::addPicker(const QString& label, const QString& title, AssetKind kind,
                                QString SceneSettings::*member)
{
    auto* caption = new QLabel(label);
    caption->setContentsMargins(8, 0, 4, 0);
    addWidget(caption);
    auto* picker = new AssetPicker(kind);
    picker->setAccessibleName(label);
    picker->setToolTip(title);
    picker->setFixedWidth(130);
    addWidget(picker);

    const Document& document = window_.workspace().document;
    const auto showAsset = [=, &document] { picker->setCurrent(document.look().scene.*member); };
    connect(&document, &Document::lookChanged, picker, showAsset);
    connect(picker, &AssetPicker::picked, this,
            [=, this](const QString& name) { window_.changeAsset(title, member, name); });
    showAsset();
    return picker;
}

} // namespace shaderpot
