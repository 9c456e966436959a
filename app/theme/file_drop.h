#pragma once

#include <QDropEvent>
#include <QMimeData>
#include <QUrl>

namespace shaderpot {

/// The local files that are being dragged or dropped. The event is accepted if there are any.
inline QStringList acceptFiles(QDropEvent& event)
{
    QStringList paths;
    for (const QUrl& url : event.mimeData()->urls()) {
        if (url.isLocalFile())
            paths << url.toLocalFile();
    }
    event.setDropAction(Qt::CopyAction); // A move would let the file manager delete them.
    event.setAccepted(!paths.isEmpty());
    return paths;
}

} // namespace shaderpot
