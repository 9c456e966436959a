#pragma once

#include "core/lang/source/preprocessor.h"

#include <QStringList>

#include <map>
#include <optional>

namespace shaderpot {

struct CompileRequest;

/// The user's other files for one compilation: finds them, reads each once, and keeps them alive.
class IncludeFiles {
public:
    explicit IncludeFiles(const CompileRequest& request) : request_(request) {}

    /// Looks for an include beside `from`, then beside `shader`, then from the project's root. If that finds
    /// none, it looks again, ignoring letter case.
    lang::IncludeLookup find(std::string_view name, const SourceFile& from, const SourceFile& shader);
    /// Reads a file, or returns null if it cannot be read.
    const SourceFile* open(const QString& path);

    /// Every absolute path that was tried. Those without a file are listed too, since a file that appears
    /// there would change the result.
    QStringList paths() const;

private:
    struct Entry {
        std::optional<SourceFile> file;
        Message problem;
    };

    const Entry& load(const QString& path);
    /// The path as the file system spells it. Empty if no file has that path in any letter case.
    QString inItsOwnCase(const QString& path) const;

    const CompileRequest& request_;
    std::map<QString, Entry> entries_;
};

} // namespace shaderpot
