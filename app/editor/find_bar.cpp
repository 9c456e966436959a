#include "app/editor/find_bar.h"

#include "app/editor/code_editor.h"
#include "app/theme/icons.h"

#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

namespace shaderpot {

using Sci = QsciScintilla;

namespace {

QToolButton* textButton(const QString& text, const QString& tip, bool isSwitch)
{
    auto* button = new QToolButton;
    button->setText(text);
    button->setToolTip(tip);
    button->setAccessibleName(tip);
    button->setCheckable(isSwitch);
    button->setAutoRaise(isSwitch);
    return button;
}

} // namespace

FindBar::FindBar()
    : pattern_(new QLineEdit), replacement_(new QLineEdit),
      matchesCase_(textButton("Aa", tr("Match case"), true)),
      matchesWords_(textButton("W", tr("Whole words"), true)),
      isExpression_(textButton(".*", tr("Regular expression"), true)), count_(new QLabel),
      replaceButtons_(new QWidget)
{
    pattern_->setPlaceholderText(tr("Find"));
    pattern_->setAccessibleName(tr("Find"));
    replacement_->setPlaceholderText(tr("Replace with"));
    replacement_->setAccessibleName(tr("Replace with"));
    count_->setMinimumWidth(fontMetrics().horizontalAdvance(tr("No matches")));
    count_->setAlignment(Qt::AlignCenter);
    QToolButton* previous = iconButton("up", tr("Previous match"));
    QToolButton* next = iconButton("down", tr("Next match"));
    QToolButton* close = iconButton("close", tr("Close"));
    QToolButton* one = textButton(tr("Replace"), tr("Replace this match"), false);
    QToolButton* all = textButton(tr("Replace All"), tr("Replace every match"), false);

    auto* findButtons = new QHBoxLayout;
    findButtons->setSpacing(1);
    for (QWidget* widget : std::initializer_list<QWidget*>{matchesCase_, matchesWords_, isExpression_, count_,
                                                           previous, next, close})
        findButtons->addWidget(widget);
    auto* replaceButtons = new QHBoxLayout(replaceButtons_);
    replaceButtons->setContentsMargins({});
    replaceButtons->addWidget(one);
    replaceButtons->addWidget(all);
    replaceButtons->addStretch();
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(6, 4, 4, 4);
    grid->setSpacing(4);
    grid->addWidget(pattern_, 0, 0);
    grid->addLayout(findButtons, 0, 1);
    grid->addWidget(replacement_, 1, 0);
    grid->addWidget(replaceButtons_, 1, 1);
    grid->setColumnStretch(0, 1);
    setTabOrder(pattern_, replacement_);

    connect(pattern_, &QLineEdit::textEdited, this, &FindBar::findAsTyped);
    for (QToolButton* option : {matchesCase_, matchesWords_, isExpression_})
        connect(option, &QToolButton::toggled, this, &FindBar::findAsTyped);
    connect(previous, &QToolButton::clicked, this, [this] { findNext(Direction::Backward); });
    connect(next, &QToolButton::clicked, this, [this] { findNext(Direction::Forward); });
    connect(close, &QToolButton::clicked, this, &FindBar::dismiss);
    connect(one, &QToolButton::clicked, this, &FindBar::replaceOne);
    connect(all, &QToolButton::clicked, this, &FindBar::replaceAll);
    hide();
}

void FindBar::setEditor(CodeEditor* editor)
{
    if (editor_)
        editor_->disconnect(this);
    editor_ = editor;
    if (!editor)
        return;
    // Queued, because Scintilla sends this signal while it is still in the middle of the change.
    connect(editor, &Sci::textChanged, this, &FindBar::showMatches, Qt::QueuedConnection);
    showMatches();
}

void FindBar::open(bool replaces)
{
    if (const QString selected = editor_->selectedText(); !selected.isEmpty() && !selected.contains('\n'))
        pattern_->setText(selected);
    replacement_->setVisible(replaces);
    replaceButtons_->setVisible(replaces);
    show();
    pattern_->setFocus();
    pattern_->selectAll();
    showMatches();
}

void FindBar::dismiss()
{
    hide();
    showMatches();
    editor_->setFocus();
}

void FindBar::keyPressEvent(QKeyEvent* event)
{
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (isEnter && replacement_->hasFocus())
        replaceOne();
    else if (isEnter)
        findNext(event->modifiers() & Qt::ShiftModifier ? Direction::Backward : Direction::Forward);
    else
        QWidget::keyPressEvent(event);
}

std::optional<FindBar::Match> FindBar::search(long from) const
{
    const QByteArray pattern = pattern_->text().toUtf8();
    if (pattern.isEmpty() || from > editor_->length())
        return std::nullopt;
    editor_->SendScintilla(Sci::SCI_SETSEARCHFLAGS,
                           (matchesCase_->isChecked() ? Sci::SCFIND_MATCHCASE : 0) |
                               (matchesWords_->isChecked() ? Sci::SCFIND_WHOLEWORD : 0) |
                               (isExpression_->isChecked() ? Sci::SCFIND_REGEXP | Sci::SCFIND_POSIX : 0));
    editor_->SendScintilla(Sci::SCI_SETTARGETRANGE, from, editor_->length());
    const long start = editor_->SendScintilla(Sci::SCI_SEARCHINTARGET, pattern.size(), pattern.constData());
    return start < 0 ? std::nullopt
                     : std::optional(Match{start, editor_->SendScintilla(Sci::SCI_GETTARGETEND)});
}

std::vector<FindBar::Match> FindBar::allMatches() const
{
    std::vector<Match> matches;
    for (auto match = search(0); match; match = search(std::max(match->end, match->start + 1)))
        matches.push_back(*match);
    return matches;
}

void FindBar::select(Match match)
{
    editor_->ensureLineVisible(int(editor_->SendScintilla(Sci::SCI_LINEFROMPOSITION, match.start)));
    editor_->SendScintilla(Sci::SCI_SETXOFFSET, 0); // An earlier match may have been far to the right.
    editor_->SendScintilla(Sci::SCI_SETSEL, match.start, match.end);
}

void FindBar::findAsTyped()
{
    editor_->SendScintilla(Sci::SCI_SETEMPTYSELECTION, editor_->SendScintilla(Sci::SCI_GETSELECTIONSTART));
    findNext(Direction::Forward);
}

void FindBar::findNext(Direction direction)
{
    const std::vector<Match> matches = allMatches();
    const bool isForward = direction == Direction::Forward;
    const long from =
        editor_->SendScintilla(isForward ? Sci::SCI_GETSELECTIONEND : Sci::SCI_GETSELECTIONSTART);
    const size_t before =
        std::count_if(matches.begin(), matches.end(), [&](Match match) { return match.start < from; });
    if (!matches.empty())
        select(matches[(before + (isForward ? 0 : matches.size() - 1)) % matches.size()]);
    showMatches();
}

void FindBar::showMatches()
{
    if (!editor_)
        return;
    editor_->SendScintilla(Sci::SCI_SETINDICATORCURRENT, CodeEditor::SearchMatch);
    editor_->SendScintilla(Sci::SCI_INDICATORCLEARRANGE, 0, editor_->length());
    if (isHidden())
        return;
    const std::vector<Match> matches = allMatches();
    const long caret = editor_->SendScintilla(Sci::SCI_GETSELECTIONSTART);
    int passed = 0;
    for (const Match match : matches) {
        editor_->SendScintilla(Sci::SCI_INDICATORFILLRANGE, match.start, match.end - match.start);
        passed += match.start <= caret;
    }
    count_->setText(pattern_->text().isEmpty() ? QString()
                    : matches.empty()          ? tr("No matches")
                                               : tr("%1 of %2").arg(passed).arg(matches.size()));
}

long FindBar::replaceFound(long start)
{
    const QByteArray text = replacement_->text().toUtf8();
    return start + editor_->SendScintilla(isExpression_->isChecked() ? Sci::SCI_REPLACETARGETRE
                                                                     : Sci::SCI_REPLACETARGET,
                                          text.size(), text.constData());
}

void FindBar::replaceOne()
{
    const long start = editor_->SendScintilla(Sci::SCI_GETSELECTIONSTART);
    const std::optional<Match> match = search(start);
    if (match && match->start == start && match->end == editor_->SendScintilla(Sci::SCI_GETSELECTIONEND))
        editor_->SendScintilla(Sci::SCI_SETEMPTYSELECTION, replaceFound(start));
    findNext(Direction::Forward);
}

void FindBar::replaceAll()
{
    std::vector<Match> matches = allMatches();
    // Working from the end, no replacement can move a remaining match or make a new one.
    std::ranges::reverse(matches);
    editor_->beginUndoAction();
    for (const Match& match : matches) {
        search(match.start); // Searching again sets the groups of a regular expression for this match.
        editor_->SendScintilla(Sci::SCI_SETTARGETRANGE, match.start, match.end);
        replaceFound(match.start);
    }
    editor_->endUndoAction();
}

} // namespace shaderpot
