#include "core/cubemap/sky_export.h"
#include "core/cubemap/solver.h"
#include "tests/bench/bench.h"
#include "tests/support/program.h"
#include "tests/support/skies.h"

#include <QDir>
#include <QElapsedTimer>
#include <QTemporaryDir>
#include <random>

namespace shaderpot::bench {

namespace {

struct Measured {
    double milliseconds;
    double megabytes;
};

class Commands {
public:
    QString path(const QString& name) const { return folder_.filePath(name); }

    /// Every output is named out.*, and is new each time.
    Measured run(const QString& command) const
    {
        for (const QString& name : QDir(folder_.path()).entryList({"out.*"}))
            QFile::remove(path(name));
        QElapsedTimer timer;
        timer.start();
        const test::Run result = test::runProgram("time", "-f \" %M\" " + command, folder_.path());
        if (result.status != 0)
            qFatal("%s: %s", qPrintable(command), qPrintable(result.errors));
        return {timer.nsecsElapsed() / 1e6, result.errors.section(' ', -1).toDouble() * 1024 / 1e6};
    }

    /// The two take turns. `decodedMegabytes` is the input's and the output's pixels.
    void compare(const QString& what, const QString& arguments, const QString& peer, double decodedMegabytes,
                 int rounds = 7) const
    {
        std::vector<double> ours;
        std::vector<double> theirs;
        double peak = 0;
        for (int round = 0; round < rounds; ++round) {
            const Measured measured = run("\"" SHADERPOT_PROGRAM "\" cubemap " + arguments);
            ours.push_back(measured.milliseconds);
            peak = std::max(peak, measured.megabytes);
            theirs.push_back(peer.isEmpty() ? 0 : run(peer).milliseconds);
        }
        printRow(what, median(ours), "ms", median(theirs));
        if (decodedMegabytes > 0)
            printRow("  its peak memory, beside its pixels", peak, "MB", decodedMegabytes);
    }

private:
    QTemporaryDir folder_;
};

double millisecondsToSolve(const test::Faces& faces)
{
    Assembly assembly;
    for (int face = 0; face < 6; ++face)
        assembly.pieces[face] = {"face", {}, {face % 4, face > 3}, {faces[5 - face]}};
    std::vector<double> times;
    for (int round = 0; round < 7; ++round) {
        QElapsedTimer timer;
        timer.start();
        std::ignore = solveSeams(assembly);
        times.push_back(timer.nsecsElapsed() / 1e6);
    }
    return median(times);
}

} // namespace

void measureCubemaps()
{
    const Commands commands;
    const auto cubeMegabytes = [](double side, int pixelBytes) { return 6 * side * side * pixelBytes / 1e6; };
    const auto prepare = [&](const QString& arguments) {
        commands.run("\"" SHADERPOT_PROGRAM "\" cubemap plaza " + arguments);
    };
    prepare("--layout equirect --pixels float -o plaza.exr");
    for (const QString packing : {"none", "zip"}) {
        commands.run("oiiotool plaza.exr --ch R,G,B -d float --compression " + packing + " -o in.exr");
        commands.compare(QString("4096x2048 EXR (%1) to DDS, beside exrenvmap").arg(packing),
                         "in.exr --size 1024 -o out.dds",
                         "exrenvmap -li -c -w 1024 -f 0 1 -z none in.exr out.exr",
                         4096 * 2048 * 12 / 1e6 + cubeMegabytes(1024, 8) * 4 / 3);
    }

    prepare("--size 2048 -o {face}.tga");
    QString files;
    for (const char* face : faceFileNames) {
        commands.run(QString("oiiotool %1.tga --ch R,G,B --compression none -o %1.tga").arg(face));
        files += QString(face) + ".tga ";
    }
    commands.compare("six 2048 px TGAs to DDS, beside nvassemble", files + "-o out.dds",
                     "nvassemble -cube " + files + "-o out.dds",
                     cubeMegabytes(2048, 3) + cubeMegabytes(2048, 4) * 4 / 3);

    prepare("--size 256 --pixels half -o small.dds");
    commands.compare("prefilter a 256 px cube", "small.dds --prefilter -o out.dds", {}, 0);
    prepare("--size 4096 --layout equirect -o huge.hdr");
    commands.compare("16384x8192 HDR to a 4096 px DDS", "huge.hdr -o out.dds", {},
                     16384. * 8192 * 12 / 1e6 + cubeMegabytes(4096, 8) * 4 / 3, 1);

    printRow("solve the seams of 2048 px faces",
             millisecondsToSolve(test::loadSky({commands.path("px.tga")})->faces()), "ms");
    std::mt19937 random(1);
    printRow("solve the seams of noise, which prunes nothing",
             millisecondsToSolve(
                 test::paintFaces(64, [&](glm::vec3) { return glm::vec3(float(random() % 256) / 255); })),
             "ms");
}

} // namespace shaderpot::bench
