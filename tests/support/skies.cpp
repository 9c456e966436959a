#include "tests/support/skies.h"

#include <QDir>
#include <QFloat16>
#include <numbers>

namespace shaderpot::test {

vec3 pixelDirection(int face, int x, int y, int size)
{
    // From the table of cube map faces in the OpenGL specification.
    const float s = (2 * x + 1.f) / size - 1;
    const float t = (2 * y + 1.f) / size - 1;
    const vec3 directions[] = {{1, -t, -s}, {-1, -t, s}, {s, 1, t}, {s, -1, -t}, {s, -t, 1}, {-s, -t, -1}};
    return glm::normalize(directions[face]);
}

QImage paintImage(QSize size, QImage::Format format, const std::function<vec3(int, int)>& paint)
{
    QImage image(size, format);
    for (int y = 0; y < size.height(); ++y) {
        for (int x = 0; x < size.width(); ++x) {
            const glm::vec4 color(paint(x, y), 1);
            uchar* row = image.scanLine(y);
            for (int c = 0; c < 4; ++c) {
                if (format == QImage::Format_RGBA8888)
                    row[4 * x + c] = uchar(std::lround(255 * color[c]));
                else if (format == QImage::Format_RGBA64)
                    reinterpret_cast<quint16*>(row)[4 * x + c] = quint16(std::lround(65535 * color[c]));
                else if (format == QImage::Format_RGBA16FPx4)
                    reinterpret_cast<qfloat16*>(row)[4 * x + c] = qfloat16(color[c]);
                else
                    reinterpret_cast<float*>(row)[4 * x + c] = color[c];
            }
        }
    }
    return image;
}

Faces paintFaces(int size, const SkyFunction& sky, QImage::Format format)
{
    Faces faces;
    for (int face = 0; face < 6; ++face)
        faces[face] = paintImage({size, size}, format,
                                 [&](int x, int y) { return sky(pixelDirection(face, x, y, size)); });
    return faces;
}

QImage paintPanorama(int height, const SkyFunction& sky, QImage::Format format)
{
    return paintImage({2 * height, height}, format, [&](int x, int y) {
        const float around = ((x + 0.5f) / height - 1) * std::numbers::pi_v<float>;
        const float fromTop = (y + 0.5f) / height * std::numbers::pi_v<float>;
        return sky(
            {std::sin(fromTop) * std::sin(around), std::cos(fromTop), std::sin(fromTop) * std::cos(around)});
    });
}

vec3 storedAt(const QImage& image, int x, int y)
{
    const uchar* row = image.constScanLine(y);
    const auto read = [&]<typename Channel>(const Channel* channels, float full) {
        return vec3(float(channels[4 * x]), float(channels[4 * x + 1]), float(channels[4 * x + 2])) / full;
    };
    switch (image.format()) {
    case QImage::Format_RGBA64: return read(reinterpret_cast<const quint16*>(row), 65535);
    case QImage::Format_RGBA16FPx4: return read(reinterpret_cast<const qfloat16*>(row), 1);
    case QImage::Format_RGBA32FPx4: return read(reinterpret_cast<const float*>(row), 1);
    default: return colorAt(image, x, y);
    }
}

QString writeFaces(const Faces& faces, const QString& folder, const QString& names)
{
    QDir().mkpath(folder);
    for (int face = 0; face < 6; ++face) {
        const QString name = names.section(' ', face, face);
        if (name != "-" && !faces[face].save(folder + '/' + name, "png"))
            qFatal("cannot write %s", qPrintable(name));
    }
    return folder;
}

float worstError(const Faces& faces, const SkyFunction& sky)
{
    float worst = 0;
    const int size = faces[0].width();
    for (int face = 0; face < 6; ++face) {
        for (int i = 0; i < size * size; ++i) {
            const vec3 error = glm::abs(storedAt(faces[face], i % size, i / size) -
                                        sky(pixelDirection(face, i % size, i / size, size)));
            worst = std::isfinite(error.r + error.g + error.b) ? std::max({worst, error.r, error.g, error.b})
                                                               : INFINITY;
        }
    }
    return size > 0 ? worst : INFINITY;
}

Result<LoadedSky> loadSky(const QStringList& inputs, const ImportOptions& options)
{
    Task task;
    return importSky(inputs, options, task)
        .and_then([&](Assembly assembly) { return assemble(std::move(assembly), options.size, task); })
        .map([&](Cubemap cubemap) {
            QStringList notes;
            for (const Error& note : task.notes())
                notes << note.text();
            return LoadedSky{std::move(cubemap), notes.join('\n')};
        });
}

} // namespace shaderpot::test
