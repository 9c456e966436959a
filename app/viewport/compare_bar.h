#pragma once

#include <QWidget>

namespace shaderpot {

class Preview;

/// The strip under the viewport during a comparison. It names A and B, and switches between the divider and
/// the difference.
class CompareBar : public QWidget {
    Q_OBJECT

public:
    explicit CompareBar(Preview& preview);
};

} // namespace shaderpot
