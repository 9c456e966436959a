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

    /// Beside `from`, then beside `shader`, then from the project's root. If there is none, again in any
    /// letter case.
    lang::IncludeLookup find(std::string_view name, const SourceFile& from, const SourceFile& shader);
    /// Null if it cannot be read.
    const SourceFile* open(const QString& path);

    /// Every absolute path that was tried, also where there was no file: one that appears matters too.
    QStringList paths() const;

private:
    struct Entry {
        std::optional<SourceFile> file;
        Message problem;
    };

    const Entry& load(const QString& path);
    /// Empty if no file has that path in any letter case.
    QString inItsOwnCase(const QString& path) const;

    const CompileRequest& request_;
    std::map<QString, Entry> entries_;
};

} // namespace shaderpot
