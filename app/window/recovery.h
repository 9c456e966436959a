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

/// Protects against crashes. It keeps a copy of the window's unsaved work in a recovery file in the data
/// folder, and offers to restore the files that crashed windows have left there.
class Recovery : public QObject {
    Q_OBJECT

public:
    Recovery(MainWindow& window, Banner& banner);
    ~Recovery() override;

private:
    /// A recovery file and its lock. Only the window that holds the lock may offer, write or remove the file.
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
    /// The file that the user has recovered. It is removed once its work is safe in our own file.
    std::unique_ptr<Claim> adopted_;
    std::shared_ptr<const Effect> drawn_;
    QJsonObject written_;
    QTimer soon_;
    std::unique_ptr<LatestJobWorker> writer_ = std::make_unique<LatestJobWorker>();
};

} // namespace shaderpot
