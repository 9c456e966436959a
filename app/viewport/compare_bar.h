#pragma once

#include <QWidget>

namespace shaderpot {

class Preview;

/// Says which side is which, and chooses between the divider and the difference.
class CompareBar : public QWidget {
    Q_OBJECT

public:
    explicit CompareBar(Preview& preview);
};

} // namespace shaderpot
