#include "core/assets/cubemap/sky_export.h"
#include "core/assets/cubemap/solver.h"
#include "tests/bench/bench.h"
#include "tests/bench/processes.h"
#include "tests/support/skies.h"

#include <QElapsedTimer>
#include <random>

namespace shaderpot::bench {

namespace {

/// The two take turns. `decodedMegabytes` is the input's and the output's pixels.
void compare(const Commands& commands, const QString& what, const QString& arguments, const QString& peer,
             double decodedMegabytes, int rounds = 7)
{
    std::vector<double> ours;
    std::vector<double> theirs;
    double peak = 0;
    for (int round = 0; round < rounds; ++round) {
        const Measured measured = commands.runShaderpot("cubemap " + arguments);
        ours.push_back(measured.milliseconds);
        peak = std::max(peak, measured.megabytes);
        theirs.push_back(peer.isEmpty() ? 0 : commands.run(peer).milliseconds);
    }
    print({what, median(ours), "ms", median(theirs), peer.isEmpty() ? std::nullopt : std::optional(0.25)});
    if (decodedMegabytes > 0)
        print({"  its peak memory, beside its pixels", peak, "MB", decodedMegabytes});
}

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
        commands.runShaderpot("cubemap plaza " + arguments);
    };
    prepare("--layout equirect --pixels float -o plaza.exr");
    for (const QString packing : {"none", "zip"}) {
        commands.run("oiiotool plaza.exr --ch R,G,B -d float --compression " + packing + " -o in.exr");
        compare(commands, QString("4096x2048 EXR (%1) to DDS, beside exrenvmap").arg(packing),
                "in.exr --size 1024 -o out.dds", "exrenvmap -li -c -w 1024 -f 0 1 -z none in.exr out.exr",
                4096 * 2048 * 12 / 1e6 + cubeMegabytes(1024, 8) * 4 / 3);
    }

    prepare("--size 2048 -o {face}.tga");
    QString files;
    for (const char* face : faceFileNames) {
        commands.run(QString("oiiotool %1.tga --ch R,G,B --compression none -o %1.tga").arg(face));
        files += QString(face) + ".tga ";
    }
    compare(commands, "six 2048 px TGAs to DDS, beside nvassemble", files + "-o out.dds",
            "nvassemble -cube " + files + "-o out.dds",
            cubeMegabytes(2048, 3) + cubeMegabytes(2048, 4) * 4 / 3);

    std::vector<double> writes(7);
    std::ranges::generate(writes, [&] {
        return commands.run("dd if=/dev/zero of=out.bin bs=4M count=32 conv=fdatasync").milliseconds;
    });
    print({"  dd alone, writing as much and waiting for the disk", median(writes), "ms"});

    prepare("--size 256 --pixels half -o small.dds");
    compare(commands, "prefilter a 256 px cube", "small.dds --prefilter -o out.dds", {}, 0);
    prepare("--size 4096 --layout equirect -o huge.hdr");
    compare(commands, "16384x8192 HDR to a 4096 px DDS", "huge.hdr -o out.dds", {},
            16384. * 8192 * 12 / 1e6 + cubeMegabytes(4096, 8) * 4 / 3, 1);

    print({"solve the seams of 2048 px faces",
           millisecondsToSolve(test::loadSky({commands.path("px.tga")})->faces()), "ms"});
    std::mt19937 random(1);
    print({"solve the seams of noise, which prunes nothing",
           millisecondsToSolve(
               test::paintFaces(64, [&](glm::vec3) { return glm::vec3(float(random() % 256) / 255); })),
           "ms"});
}

} // namespace shaderpot::bench
