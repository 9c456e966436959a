#pragma once

#include <QCoreApplication>
#include <QWidget>

namespace shaderpot {

class Preview;

/// Appears while the preview's assets take long to load, with their progress and a way to cancel.
class LoadingIndicator : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(LoadingIndicator)

public:
    explicit LoadingIndicator(Preview& preview);
};

} // namespace shaderpot
