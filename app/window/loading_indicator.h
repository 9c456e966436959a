#pragma once

#include <QCoreApplication>
#include <QWidget>

namespace shaderpot {

class Preview;

/// Shows the progress of loading the preview's assets, with a button that cancels it. It appears only if
/// loading takes long.
class LoadingIndicator : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(LoadingIndicator)

public:
    explicit LoadingIndicator(Preview& preview);
};

} // namespace shaderpot
