#include "app/panels/form.h"

#include "app/panels/asset_picker.h"
#include "app/panels/value_controls.h"
#include "app/theme/icons.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <QTextDocument>
#include <QToolButton>

namespace shaderpot {

namespace {

enum Column { LabelColumn, ControlColumn, ResetColumn, ColumnCount };
constexpr int labelWidth = 96;

QLabel* plainLabel(const QString& text)
{
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    return label;
}

} // namespace

Form::Form(Document& document) : document_(document), grid_(new QGridLayout)
{
    grid_->setHorizontalSpacing(4);
    grid_->setVerticalSpacing(6);
    grid_->setColumnStretch(ControlColumn, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(10, 8, 6, 8);
    column->addLayout(grid_);
    column->addStretch();
}

void Form::addHeading(const QString& text)
{
    QLabel* label = plainLabel(text);
    QFont bold = label->font();
    bold.setBold(true);
    label->setFont(bold);
    label->setContentsMargins(0, grid_->count() > 0 ? 8 : 0, 0, 0);
    grid_->addWidget(label, grid_->rowCount(), 0, 1, ColumnCount);
}

void Form::addNote(const QString& text)
{
    QLabel* label = plainLabel(text);
    label->setForegroundRole(QPalette::PlaceholderText);
    grid_->addWidget(label, grid_->rowCount(), 0, 1, ColumnCount);
}

void Form::addSpace(int pixels)
{
    grid_->addItem(new QSpacerItem(0, pixels, QSizePolicy::Minimum, QSizePolicy::Fixed), grid_->rowCount(),
                   0);
}

void Form::addRow(const Row& row)
{
    QLabel* label = plainLabel(row.label);
    if (!row.tip.isEmpty())
        label->setToolTip(Qt::convertFromPlainText(row.tip));
    row.control->setAccessibleName(row.label);
    const int line = grid_->rowCount();
    const QStringList words = row.label.split(' ');
    const bool isWide = row.isWide || label->fontMetrics().horizontalAdvance(row.label) > 1.6 * labelWidth ||
                        std::any_of(words.begin(), words.end(), [&](const QString& word) {
                            return label->fontMetrics().horizontalAdvance(word) > labelWidth;
                        });
    if (auto* box = row.control->findChild<QCheckBox*>(); box && isWide) { // It has room for its own label.
        box->setText(plainActionText(row.label));
        box->setToolTip(Qt::convertFromPlainText(row.label));
        box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        label->setParent(this);
        label->hide();
        grid_->addWidget(row.control, line + 1, LabelColumn, 1, 2);
    } else if (isWide) {
        grid_->addWidget(label, line, LabelColumn, 1, 2);
        grid_->addWidget(row.control, line + 1, LabelColumn, 1, 2);
    } else {
        label->setFixedWidth(labelWidth);
        grid_->addWidget(label, line, LabelColumn);
        grid_->addWidget(row.control, line, ControlColumn);
    }
    if (row.isShown) {
        follow(label, [this, label, control = row.control, isShown = row.isShown] {
            label->setHidden(!isShown(look()));
            control->setHidden(!isShown(look()));
        });
    }
    if (!row.reset)
        return;

    const QString title = tr("Reset %1").arg(row.label);
    QToolButton* button = iconButton("reset", tr("Reset to the default"));
    button->setAccessibleName(title);
    button->setFixedSize(22, 22);
    grid_->addWidget(button, line + int(isWide), ResetColumn);
    connect(button, &QToolButton::clicked, this, [this, title, reset = row.reset] { change(title, reset); });
    follow(button, [this, button, reset = row.reset] {
        Look look = document_.look();
        reset(look);
        button->setEnabled(look != document_.look());
    });
}

ValueControl* Form::bind(ValueControl* control, const QString& title,
                         const std::function<glm::vec4(const Look&)>& read,
                         const std::function<void(Look&, glm::vec4)>& write)
{
    connect(control, &ValueControl::edited, this, [this, title, write, read, control](glm::vec4 value) {
        document_.changeLook(tr("Change %1").arg(title), [&](Look& look) { write(look, value); });
        control->setValue(read(document_.look())); // `write` may have turned it down.
    });
    connect(control, &ValueControl::finished, &document_, &Document::endGesture);
    follow(control, [this, control, read] { control->setValue(read(document_.look())); });
    return control;
}

AssetPicker* Form::bind(AssetPicker* picker, const QString& title,
                        const std::function<QString(const Look&)>& read,
                        const std::function<void(Look&, const QString&)>& write)
{
    connect(picker, &AssetPicker::picked, this, [this, title, write](const QString& name) {
        change(tr("Change %1").arg(title), [&](Look& look) { write(look, name); });
    });
    follow(picker, [this, picker, read] { picker->setCurrent(read(document_.look())); });
    return picker;
}

void Form::change(const QString& title, const std::function<void(Look&)>& apply)
{
    document_.changeLook(title, apply);
    document_.endGesture();
}

void Form::follow(QObject* owner, const std::function<void()>& show)
{
    connect(&document_, &Document::lookChanged, owner, show);
    show();
}

} // namespace shaderpot
