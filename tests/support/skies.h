#pragma once

#include "core/assets/cubemap/sky_import.h"
#include "tests/support/ray_tracing.h"

// Skies made from functions of direction. The geometry here is not the program's.
namespace shaderpot::test {

/// Gives what is stored: sRGB in an image of integers, and light in one of floats.
using SkyFunction = std::function<vec3(vec3 direction)>;
using Faces = std::array<QImage, 6>;

/// Of length 1, through the middle of a pixel.
vec3 pixelDirection(int face, int x, int y, int size);

QImage paintImage(QSize size, QImage::Format format, const std::function<vec3(int x, int y)>& paint);
Faces paintFaces(int size, const SkyFunction& sky = formulaSky,
                 QImage::Format format = QImage::Format_RGBA8888);
QImage paintPanorama(int height, const SkyFunction& sky = formulaSky,
                     QImage::Format format = QImage::Format_RGBA8888);
/// The numbers as they are stored, with 1 for an integer's full.
vec3 storedAt(const QImage& image, int x, int y);

/// Writes the faces under the names in `names`, which spaces part, and returns the folder.
QString writeFaces(const Faces& faces, const QString& folder,
                   const QString& names = "px.png nx.png py.png ny.png pz.png nz.png");

/// The largest difference in any channel.
float worstError(const Faces& faces, const SkyFunction& sky = formulaSky);

struct LoadedSky {
    Cubemap cubemap;
    QString notes;

    Faces faces() const { return cubemap.level(0); }
};
Result<LoadedSky> loadSky(const QStringList& inputs, const ImportOptions& options = {});

} // namespace shaderpot::test
