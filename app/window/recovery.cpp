#include "app/window/recovery.h"

#include "app/dialogs/messages.h"
#include "app/document/recovery_file.h"
#include "app/theme/banner.h"
#include "app/viewport/viewport.h"
#include "app/window/file_actions.h"
#include "app/window/main_window.h"
#include "core/base/file_io.h"
#include "core/base/json_file.h"

#include <QDir>
#include <QStatusBar>
#include <QUuid>

namespace shaderpot {

namespace {

QDir recoveryFolder()
{
    return {dataFolder() + "/recovery"};
}

} // namespace

Recovery::Claim::Claim(QString file) : path(std::move(file)), lock(path + ".lock")
{
    lock.setStaleLockTime(0); // The lock never expires with age, only when its process ends.
}

Recovery::Recovery(MainWindow& window, Banner& banner)
    : QObject(&window), window_(window), banner_(banner),
      own_(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::WithoutBraces) + ".json"))
{
    constexpr int delayMilliseconds = 700;
    soon_.setSingleShot(true);
    soon_.setInterval(delayMilliseconds);
    connect(&soon_, &QTimer::timeout, this, &Recovery::write);
    connect(&window.workspace().document, &Document::stateChanged, this, &Recovery::writeSoon);
    connect(&window.workspace().preview, &Preview::compiled, this, &Recovery::writeSoon);
    connect(&window.viewport(), &Viewport::frameDrawn, this, [this](const FrameReport& report) {
        if (std::exchange(drawn_, report.frame->content.effect) != report.frame->content.effect)
            writeSoon();
    });
    for (const QFileInfo& file : recoveryFolder().entryInfoList({"*.json"}, QDir::Files, QDir::Time))
        others_ << file.filePath();
    offerNext();
}

Recovery::~Recovery()
{
    writer_.reset();
    QFile::remove(own_.path);
}

void Recovery::writeSoon()
{
    if (!soon_.isActive()) // Restarting the timer would let steady typing put the write off for ever.
        soon_.start();
}

void Recovery::write()
{
    const Preview& preview = window_.workspace().preview;
    const std::vector<const Draft*> drafts = window_.files().unsavedDrafts();
    const QJsonObject json =
        drafts.empty() ? QJsonObject()
                       : recoveryToJson(drafts, !preview.isCompiled() || preview.effect() != drawn_);
    if (std::exchange(written_, json) == json && !adopted_)
        return;
    if (!own_.lock.isLocked() && recoveryFolder().mkpath("."))
        own_.lock.tryLock();
    writer_->post(
        [json, path = own_.path] {
            if (json.isEmpty())
                QFile::remove(path);
            return json.isEmpty() ? Result<>() : saveFile(path, formatJson(json));
        },
        [this](const Result<>& saved) {
            if (!saved) {
                written_ = {};
                window_.statusBar()->showMessage(
                    tr("Unsaved work has no recovery copy: %1").arg(saved.error().text()));
            } else if (const std::unique_ptr<Claim> adopted = std::move(adopted_)) {
                QFile::remove(adopted->path);
            }
        });
}

void Recovery::offerNext()
{
    banner_.hide();
    offered_.reset();
    while (!offered_ && !others_.isEmpty()) {
        auto claim = std::make_unique<Claim>(others_.takeFirst());
        if (claim->lock.tryLock() && QFile::exists(claim->path))
            offered_ = std::move(claim);
    }
    if (!offered_)
        return;
    const Result<RecoveredWork> work = readRecoveryFile(offered_->path);
    const auto discard = [this] {
        QFile::remove(offered_->path);
        offerNext();
    };
    std::vector<Banner::Choice> choices{{tr("Discard"), discard}, {tr("Later"), [this] { offerNext(); }}};
    if (!work)
        return banner_.present(tr("Unsaved work cannot be recovered: %1").arg(work.error().text()), choices);
    QStringList names;
    for (const Draft& draft : work->drafts)
        names << draft.buffers.front()->name();
    choices.insert(choices.begin(), {tr("Recover"), [this] { recover(); }});
    banner_.present(tr("Shaderpot ended with unsaved work in %1.").arg(names.join(", ")), choices);
}

void Recovery::recover()
{
    Result<RecoveredWork> work = readRecoveryFile(offered_->path);
    if (!work)
        succeeded(&window_, tr("This cannot be recovered."), fail(work.error()));
    if (!work || !window_.files().restore(std::move(work->drafts)))
        return;
    adopted_ = std::move(offered_);
    write();
    if (!work->wasUndrawn)
        return offerNext();
    window_.viewport().setHoldsShader(true);
    banner_.present(tr("Drawing is paused: Shaderpot ended before this shader's first picture."),
                    {{tr("Draw It"), [this] {
                          window_.viewport().setHoldsShader(false);
                          offerNext();
                      }}});
}

} // namespace shaderpot
