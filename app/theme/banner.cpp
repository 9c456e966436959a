#include "app/theme/banner.h"

#include "app/theme/theme.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

namespace shaderpot {

Banner::Banner(QWidget& parent) : QWidget(&parent), message_(new QLabel)
{
    message_->setTextFormat(Qt::PlainText);
    message_->setWordWrap(true);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(10, 6, 6, 6);
    row->addWidget(message_, 1);
    hide();
}

void Banner::present(const QString& message, const std::vector<Choice>& choices)
{
    if (!isHidden() && message == message_->text())
        return;
    message_->setText(message);
    for (QWidget* button : std::exchange(buttons_, {})) {
        button->hide();
        button->deleteLater(); // We may have been called from this button's own click.
    }
    for (const Choice& choice : choices) {
        auto* button = new QPushButton(choice.title);
        connect(button, &QPushButton::clicked, this, choice.act);
        layout()->addWidget(button);
        buttons_ << button;
    }
    show();
}

void Banner::paintEvent(QPaintEvent*)
{
    const Theme& theme = Theme::of(palette());
    QPainter(this).fillRect(rect(), mixed(theme.window, theme.warning, 0.22f));
}

} // namespace shaderpot
