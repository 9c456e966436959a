#include "app/panels/asset_picker.h"
#include "app/theme/icons.h"
#include "app/window/main_window.h"
#include "app/window/menus.h"

#include <QLabel>
#include <QMenu>
#include <QToolBar>
#include <QToolButton>

namespace shaderpot {

void Menus::addToolBar()
{
    QToolBar& bar = *window_.addToolBar(tr("Tool Bar"));
    bar.setObjectName("toolBar");
    bar.setMovable(false);
    const auto addGroup = [&](std::initializer_list<const char*> names) {
        for (const char* name : names)
            bar.addAction(findChild<QAction*>(name));
        bar.addSeparator();
    };
    QToolButton* create = iconButton("new", tr("New Shader"));
    create->setMenu(window_.findChild<QMenu*>("templates"));
    create->setPopupMode(QToolButton::InstantPopup);
    bar.addWidget(create);
    addGroup({"open", "save", "share"});
    addGroup({"undo", "redo"});

    Document& document = window_.workspace_.document;
    const auto addPicker = [&](const QString& label, const QString& title, AssetKind kind,
                               QString SceneSettings::*member) {
        auto* picker = new AssetPicker(kind);
        picker->setAccessibleName(label);
        picker->setToolTip(title);
        picker->setFixedWidth(130);
        auto* caption = new QLabel(label);
        caption->setContentsMargins(8, 0, 4, 0);
        bar.addWidget(caption);
        bar.addWidget(picker);
        const auto refresh = [=, &document] { picker->setCurrent(document.look().scene.*member); };
        connect(picker, &AssetPicker::picked, this,
                [=, this](const QString& name) { changeAsset(title, member, name); });
        connect(&document, &Document::lookChanged, picker, refresh);
        refresh();
        return picker;
    };
    meshPicker_ = addPicker(tr("Mesh"), tr("Change the Mesh"), AssetKind::Mesh, &SceneSettings::mesh);
    environmentPicker_ = addPicker(tr("Environment"), tr("Change the Environment"), AssetKind::Environment,
                                   &SceneSettings::environment);
    addGroup({"workshop"});
    addGroup({"frame", "light", "sky", "smooth"});
    addGroup({"probe", "pin", "compare"});
    bar.addActions({findChild<QAction*>("camera"), findChild<QAction*>("film")});
}

} // namespace shaderpot
