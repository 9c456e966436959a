#pragma once

#include "core/base/text_file.h"

#include <QObject>
#include <optional>

namespace shaderpot {

/// One file's text while it is being edited, and how it stands against the disk.
class TextBuffer : public QObject {
    Q_OBJECT
public:
    /// `path` is empty for text that has not been saved yet. Its name then ends in `suffix`, which tells its
    /// language.
    TextBuffer(QString path, DecodedText saved, QString suffix = "shader");

    const QString& path() const { return path_; }
    QString name() const;
    /// What the compiler and its messages call it.
    QString sourceName() const { return path_.isEmpty() ? name() : path_; }
    const std::string& text() const { return text_; }
    const std::string& savedText() const { return saved_.text; }
    const TextEncoding& encoding() const { return saved_.encoding; }
    bool isModified() const { return text_ != saved_.text || isRemoved_; }
    bool isRemoved() const { return isRemoved_; }
    /// The file changed on disk while there was unsaved text here.
    bool hasConflict() const { return onDisk_.has_value(); }

    void setText(std::string text);
    void setEncoding(const TextEncoding& encoding) { saved_.encoding = encoding; }
    Result<> saveAs(const QString& path);
    /// For when the text was written as part of a preset.
    void markSavedAs(const QString& path);

    /// Follows the disk if nothing is unsaved; otherwise there is a conflict for the user to settle.
    void checkDisk();
    enum class Keep { Mine, Disk };
    void settleConflict(Keep keep);

Q_SIGNALS:
    void textChanged();
    /// Its path, or anything about the disk.
    void stateChanged();

private:
    QString path_;
    QString suffix_;
    DecodedText saved_;
    std::string text_;
    std::optional<DecodedText> onDisk_;
    bool isRemoved_ = false;
};

} // namespace shaderpot
