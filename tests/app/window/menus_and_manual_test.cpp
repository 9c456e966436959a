// The action registries, the menus that are built from them, and the manual.

#include "app/actions/action_registry.h"
#include "app/manual/manual.h"
#include "app/manual/manual_page.h"
#include "app/window/file_actions.h"
#include "app/workshop/workshop.h"

#include "tests/app/support/driven_window.h"
#include "tests/support/harness.h"
#include "tests/support/shaders.h"
#include "tests/support/skies.h"

#include <QAbstractButton>
#include <QDockWidget>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMenuBar>
#include <QRegularExpression>
#include <QTextBlock>
#include <QToolBar>
#include <QTranslator>

using namespace shaderpot;
using namespace shaderpot::test;

namespace {

class MarkingTranslator : public QTranslator {
public:
    bool isEmpty() const override { return false; }
    QString translate(const char*, const char* text, const char*, int) const override
    {
        return QString::fromUtf8(text) + "訳";
    }
};

/// Notes each widget that comes up as a window of its own, however briefly.
class WindowWatcher : public QObject {
public:
    WindowWatcher() { QCoreApplication::instance()->installEventFilter(this); }

    QStringList shown;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        const auto* widget = qobject_cast<QWidget*>(watched);
        if (event->type() == QEvent::Show && widget && widget->isWindow())
            shown << widget->metaObject()->className();
        return false;
    }
};

/// Notes what is wrong with the entries of a menu and of its submenus, and collects them.
void inspect(const QWidget& menu, QStringList& faults, QList<QAction*>& entries)
{
    QSet<QKeySequence> mnemonics;
    for (QAction* action : menu.actions()) {
        if (action->isSeparator())
            continue;
        const QKeySequence mnemonic = QKeySequence::mnemonic(action->text());
        if (mnemonic.isEmpty() ? action->shortcut().isEmpty() && !action->parent()->inherits("QDockWidget")
                               : mnemonics.contains(mnemonic))
            faults << action->text() + ": no key of its own";
        mnemonics << mnemonic;
        if (action->menu()) {
            Q_EMIT action->menu()->aboutToShow(); // Some are filled only then.
            inspect(*action->menu(), faults, entries);
        } else if (action->statusTip().isEmpty() ||
                   !action->toolTip().contains(action->statusTip().toHtmlEscaped()) ||
                   !menu.property("toolTipsVisible").toBool()) {
            faults << action->text() + ": no hint";
        }
        entries << action;
    }
}

} // namespace

class MenusAndManualTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void noOtherWindowFlashesUp()
    {
        WindowWatcher watcher;
        DrivenWindow window("reflection");
        window.files().open("interior-mapping");
        QVERIFY(window.settle());
        window.workshop().present();
        window.trigger("manual");
        QCOMPARE(watcher.shown,
                 QStringList({"shaderpot::MainWindow", "shaderpot::Workshop", "shaderpot::Manual"}));
    }

    void everyActionHasAMenuEntryAHintAndAKey()
    {
        const QTemporaryDir folder;
        writeFile(folder.filePath("a&b.cginc"), "");
        const QString path =
            writeFile(folder.filePath("a.shader"), shaderWith({.declarations = "#include \"a&b.cginc\""}));
        DrivenWindow window(path);
        window.files().recent().add(path);
        for (const QWidget* each : std::initializer_list<QWidget*>{&window, &window.workshop()}) {
            QStringList faults;
            QList<QAction*> entries;
            inspect(*each->findChild<QMenuBar*>({}, Qt::FindDirectChildrenOnly), faults, entries);
            QVERIFY(entries.size() > 10);
            for (const auto& [definition, action] :
                 each->findChild<ActionRegistry*>({}, Qt::FindDirectChildrenOnly)->entries()) {
                if (!entries.contains(action))
                    faults << definition.id + ": in no menu";
            }
            for (const QToolBar* bar : each->findChildren<QToolBar*>()) {
                for (QAction* action : bar->window() == each ? bar->actions() : QList<QAction*>()) {
                    if (!action->text().isEmpty() && !entries.contains(action))
                        faults << action->text() + ": in no menu";
                }
            }
            QVERIFY2(faults.isEmpty(), qPrintable(faults.join('\n')));
        }
        for (const QAbstractButton* button : window.findChildren<QAbstractButton*>()) {
            const bool isQts = button->objectName().startsWith("qt_") ||
                               button->objectName().startsWith("Scroll") ||
                               button->parent()->inherits("QLineEdit");
            QVERIFY2(
                isQts || !button->text().isEmpty() || !button->toolTip().isEmpty(),
                qPrintable(button->accessibleName() + ' ' + button->parent()->metaObject()->className()));
        }
    }

    void noTwoActionsOfAWindowShareAnIdOrAKey()
    {
        DrivenWindow window("reflection");
        for (const ActionRegistry* registry :
             {&window.actionRegistry(), &window.workshop().actionRegistry()}) {
            QSet<QString> ids;
            QSet<QKeySequence> keys;
            for (const auto& [definition, action] : registry->entries()) {
                QVERIFY2(!ids.contains(definition.id), qPrintable(definition.id));
                ids << definition.id;
                QCOMPARE(window.findChild<QAction*>(action->objectName()), action);
                QCOMPARE(action->shortcuts(), definition.keys);
                for (const QKeySequence& key : definition.keys) {
                    QVERIFY2(!keys.contains(key), qPrintable(definition.id + ": " + key.toString()));
                    keys << key;
                }
            }
            QVERIFY(keys.contains(QKeySequence::Open));
        }
    }

    void aRegistryShowsWhatThePredicatesSay()
    {
        bool isOn = false;
        ActionRegistry registry(nullptr, "test-");
        registry.add({.id = "switch",
                      .text = "&Switch",
                      .run = [&] { isOn = !isOn; },
                      .isChecked = [&] { return isOn; }});
        registry.add({.id = "stuck", .text = "Stuck", .run = [] {}, .isChecked = [] { return false; }});
        registry.add({.id = "use",
                      .text = "&Use",
                      .hint = "A hint",
                      .keys = {Qt::Key_F4},
                      .run = [] {},
                      .isEnabled = [&] { return isOn; },
                      .subject = [&] { return isOn ? QString("R&D") : QString(); }});
        const QAction& use = registry.action("use");
        QCOMPARE(use.objectName(), "test-use");
        QVERIFY(!use.isEnabled() && !use.isCheckable());

        registry.action("switch").trigger();
        QVERIFY(use.isEnabled() && registry.action("switch").isChecked());
        QCOMPARE(use.text(), "&Use R&&D");
        VERIFY_CONTAINS(use.toolTip(), "<b>Use</b>  F4<br>A hint");
        registry.action("stuck").trigger();
        QVERIFY(!registry.action("stuck").isChecked());

        QObject sender;
        registry.refreshOn(sender, &QObject::objectNameChanged);
        isOn = false;
        sender.setObjectName("changed");
        QVERIFY(!use.isEnabled() && !registry.action("switch").isChecked());
        QCOMPARE(use.text(), "&Use");
    }

    /// The state is changed directly here, as by a drop or a button, since any action refreshes all the
    /// others.
    void theWindowsActionsFollowItsState()
    {
        DrivenWindow window("reflection");
        const auto action = [&](const char* id) { return &window.actionRegistry().action(id); };
        QVERIFY(action("duplicate")->isEnabled() && !action("rename")->isEnabled());
        QVERIFY(!action("undo")->isEnabled() && !action("play")->isEnabled());
        QVERIFY(!action("freezeAgain")->isEnabled() && action("OpenGL")->isChecked());

        window.document().changeLook("Hide", [](Look& look) { look.scene.showsSky = false; });
        QVERIFY(!action("sky")->isChecked());
        QTRY_COMPARE(action("undo")->text(), "&Undo Hide");
        QVERIFY(action("undo")->isEnabled() && !action("redo")->isEnabled());
        window.preview().freeze();
        QVERIFY(action("compare")->isChecked() && action("freezeAgain")->isEnabled());
        window.preview().probing().setPin(QPointF(0.5, 0.5));
        QVERIFY(action("pin")->isChecked());

        window.document().replace(Draft::fromTemplate(":/templates/Animated.shader"));
        QVERIFY(!action("duplicate")->isEnabled());
        QTRY_VERIFY(action("play")->isEnabled() && action("rewind")->isEnabled());
        QCOMPARE(action("play")->text(), "&Pause");
        window.preview().playback().setPlaying(false);
        QCOMPARE(action("play")->text(), "&Play");
    }

    void theWorkshopsActionsFollowItsBench()
    {
        const QTemporaryDir folder;
        DrivenWindow window("reflection");
        Workshop& workshop = window.workshop();
        const auto enabled = [&] {
            QStringList ids;
            for (const char* id : {"open", "undo", "turnLeft", "cubeTurn", "share"}) {
                if (workshop.actionRegistry().action(id).isEnabled())
                    ids << id;
            }
            return ids.join(' ');
        };
        QCOMPARE(enabled(), "open");
        workshop.present({writeFaces(paintFaces(8), folder.filePath("sky"))});
        QCOMPARE(enabled(), "open undo turnLeft cubeTurn share");
        window.trigger("workshop-remove");
        QCOMPARE(enabled(), "open undo cubeTurn");
    }

    void keysReachEveryPanel()
    {
        DrivenWindow window("reflection");
        for (const auto& [key, name] : {std::pair(Qt::Key_3, "inspector"),
                                        {Qt::Key_4, "scene"},
                                        {Qt::Key_5, "problems"},
                                        {Qt::Key_6, "explanation"},
                                        {Qt::Key_L, "gallery"},
                                        {Qt::Key_1, "editor"}}) {
            auto* dock = window.findChild<QDockWidget*>(name);
            dock->close();
            QTest::keyClick(window.windowHandle(), key, Qt::ControlModifier);
            QTRY_VERIFY2(dock->isVisible() && dock->isAncestorOf(QApplication::focusWidget()), name);
        }
        const int lines = window.editor().lines();
        QTest::keyClick(window.windowHandle(), Qt::Key_D, Qt::ControlModifier);
        QCOMPARE(window.editor().lines(), lines + 1);
    }

    void allWordsCanBeTranslated()
    {
        MarkingTranslator translator;
        QCoreApplication::installTranslator(&translator);
        const QTemporaryDir folder;
        DrivenWindow window(
            writeFile(folder.filePath("訳.shader"), "Shader \"訳\" { SubShader { Pass { } } }"));
        window.workshop().present();
        QStringList texts;
        for (const QAction* action : window.findChildren<QAction*>())
            texts << action->text() << action->statusTip();
        for (const QWidget* widget : window.findChildren<QWidget*>()) {
            texts << widget->toolTip() << widget->accessibleName()
                  << widget->property("placeholderText").toString();
            if (widget->inherits("QLabel") || widget->inherits("QAbstractButton"))
                texts << widget->property("text").toString();
        }
        QVERIFY(texts.filter("訳").size() > 300);
        const QRegularExpression word("[a-z]{3}");
        const QRegularExpression translatedOrAName("訳|OpenGL|Vulkan|Mesa|RenderQueue");
        texts.removeIf(
            [&](const QString& text) { return !text.contains(word) || text.contains(translatedOrAName); });
        QVERIFY2(texts.isEmpty(), qPrintable(texts.join('\n')));
    }

    void theManualHasEveryPageAndItsLinksLeadSomewhere()
    {
        DrivenWindow window("reflection");
        window.trigger("manual");
        const auto* manual = window.findChild<Manual*>();
        const QStringList pages = QDir(":/docs").entryList({"*.md"});
        QCOMPARE(manual->findChild<QListWidget*>()->count(), pages.size());
        auto* shown = manual->findChild<QTextBrowser*>();
        QVERIFY(shown->toPlainText().startsWith("Getting started"));
        Q_EMIT shown->anchorClicked(QUrl("cubemaps.md#six-files"));
        QCOMPARE(manual->findChild<QListWidget*>()->currentItem()->text(), "Cubemaps");
        VERIFY_CONTAINS(shown->cursorForPosition({30, 5}).block().text(), "Six files");

        ManualPage target;
        for (const QString& page : pages) {
            const QString text = contentsOf(":/docs/" + page);
            for (const QRegularExpressionMatch& link :
                 QRegularExpression(R"(\]\(([^)#:]*)(?:#([^)]+))?\))").globalMatch(text)) {
                const QString path =
                    QDir::cleanPath(":/docs/" + (link.capturedLength(1) > 0 ? link.captured(1) : page));
                QVERIFY2(QFile::exists(path), qPrintable(page + link.captured()));
                if (link.capturedLength(2) > 0) {
                    target.open(path);
                    QVERIFY2(target.scrollToHeading(link.captured(2)), qPrintable(page + link.captured()));
                }
            }
        }
    }
};

SHADERPOT_TEST_MAIN(MenusAndManualTest, QApplication)
#include "menus_and_manual_test.moc"
