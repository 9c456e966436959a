#include "core/lang/project/source_files.h"

#include "core/base/file_io.h"
#include "core/lang/project/include_files.h"

namespace shaderpot {

std::vector<Inclusion> inclusionsOf(const CompileRequest& request)
{
    const SourceFile shader(request.path.toStdString(), request.text);
    IncludeFiles includes(request);
    std::vector<Inclusion> inclusions;
    std::vector<const SourceFile*> files{&shader};
    const auto pathOf = [](const SourceFile& file) {
        return absolutePath(QString::fromStdString(file.name()));
    };

    for (size_t next = 0; next < files.size(); ++next) {
        const SourceFile& from = *files[next];
        const std::vector<lang::Token> tokens = lang::tokenize(from);
        for (size_t i = 2; i < tokens.size(); ++i) {
            if (!tokens[i - 2].is("#") || !tokens[i - 1].text.starts_with("include"))
                continue;
            const std::string_view rest = from.text().substr(tokens[i].location.span.offset + 1);
            const std::string_view name = rest.substr(0, rest.find_first_of("\">\r\n"));
            const SourceFile* found = includes.find(name, from, shader).file;
            if (!found)
                continue;
            inclusions.push_back({pathOf(from), pathOf(*found), QString::fromUtf8(name).replace('\\', '/')});
            if (std::ranges::count(files, found) == 0)
                files.push_back(found);
        }
    }
    return inclusions;
}

} // namespace shaderpot
