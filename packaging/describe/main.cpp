// Writes the man page and the shells' completions into a folder, from the command line's own definitions.

#include "packaging/describe/writers.h"

#include <QDir>
#include <iostream>

int main(int argc, char** argv)
{
    using namespace shaderpot::packaging;
    if (argc != 2) {
        std::cerr << "usage: shaderpot_describe FOLDER\n";
        return 2;
    }
    const Commands commands = shaderpot::cli::describeCommands();
    for (const auto& [name, text] : {std::pair("shaderpot.1", manPage(commands)),
                                     {"shaderpot.bash", bashCompletion(commands)},
                                     {"_shaderpot", zshCompletion(commands)},
                                     {"shaderpot.fish", fishCompletion(commands)}}) {
        QFile file(QDir(QFile::decodeName(argv[1])).filePath(name));
        if (!file.open(QIODevice::WriteOnly) || file.write(text.toUtf8()) < 0 || !file.flush()) {
            std::cerr << file.fileName().toStdString() << ": error: " << file.errorString().toStdString()
                      << '\n';
            return 1;
        }
    }
    return 0;
}
