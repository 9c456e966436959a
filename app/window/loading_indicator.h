#pragma once

#include <QWidget>

namespace shaderpot {

class Preview;

/// Appears while the preview's assets take long to load, with their progress and a way to cancel.
class LoadingIndicator : public QWidget {
public:
    explicit LoadingIndicator(Preview& preview);
};

} // namespace shaderpot
