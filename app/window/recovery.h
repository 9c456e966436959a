#pragma once

#include "core/base/latest_job_worker.h"

#include <QJsonObject>
#include <QLockFile>
#include <QTimer>

#include <memory>

namespace shaderpot {

class Banner;
class MainWindow;
struct Effect;

/// Keeps a copy of the window's unsaved work in the data folder, and offers the copies that windows which
/// were never closed have left there.
class Recovery : public QObject {
    Q_OBJECT

public:
    Recovery(MainWindow& window, Banner& banner);
    ~Recovery() override;

private:
    /// A recovery file belongs to whoever holds its lock.
    struct Claim {
        explicit Claim(QString file);
        QString path;
        QLockFile lock;
    };

    void writeSoon();
    void write();
    void offerNext();
    void recover();

    MainWindow& window_;
    Banner& banner_;
    Claim own_;
    QStringList others_;
    std::unique_ptr<Claim> offered_;
    std::unique_ptr<Claim> adopted_; ///< Removed once its work is in our own file.
    std::shared_ptr<const Effect> drawn_;
    QJsonObject written_;
    QTimer soon_;
    std::unique_ptr<LatestJobWorker> writer_ = std::make_unique<LatestJobWorker>();
};

} // namespace shaderpot
