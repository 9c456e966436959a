#pragma once

#include "core/cg/preprocessor.h"

#include <QStringList>

namespace shaderpot {

struct CompileRequest;

/// The user's include files for one compilation: finds them, reads each once, and keeps them alive.
class IncludeFiles {
public:
    explicit IncludeFiles(const CompileRequest& request) : request_(request) {}

    cg::IncludeLookup find(std::string_view name, const SourceFile& from, const SourceFile& shader);
    /// Every absolute path that was tried, also where there was no file: one that appears matters too.
    QStringList paths() const;

private:
    struct Entry {
        std::optional<SourceFile> file;
        std::string problem;
    };

    const Entry& load(const QString& path);

    const CompileRequest& request_;
    std::map<QString, Entry> entries_;
};

} // namespace shaderpot
