// What every part of the interface owes its user: a way there, a hint, and words that can be translated.

#include "app/manual/manual.h"
#include "app/manual/manual_page.h"
#include "app/window/file_actions.h"
#include "app/workshop/workshop.h"

#include "tests/app/support/driven_window.h"
#include "tests/support/harness.h"
#include "tests/support/shaders.h"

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
            QSet<QKeySequence> taken;
            for (const QAction* action : entries) {
                for (const QKeySequence& key : action->shortcuts()) {
                    if (taken.contains(key))
                        faults << action->text() + ": shares " + key.toString();
                    taken << key;
                }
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
