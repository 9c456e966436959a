#include "tests/support/studio.h"

#include "tests/support/harness.h"
#include "tests/support/shaders.h"
#include "tests/support/skies.h"

namespace shaderpot::test {

namespace {

QImage failed(const QString& message)
{
    QTest::qFail(qPrintable(message), __FILE__, __LINE__);
    return {};
}

} // namespace

void Studio::addBackendRows()
{
    QTest::addColumn<int>("backend");
    for (const QString& name : backendsToTest())
        QTest::newRow(qPrintable(name)) << int(name == "vulkan" ? Backend::Vulkan : Backend::OpenGL);
}

Compilation Studio::compile(const QByteArray& shader, const Look& look, const QString& fileName) const
{
    return compiler.compile({.path = folder.filePath(fileName),
                             .text = shader.toStdString(),
                             .isLinear = look.scene.colorSpace == ColorSpace::Linear,
                             .variant = variantOf(look.scene, look.material)});
}

QImage Studio::draw(const QByteArray& shader, const Look& look, QSize size, float time)
{
    return draw(compile(shader, look), look, size, time);
}

QImage Studio::draw(const Compilation& compilation, const Look& look, QSize size, float time)
{
    if (!compilation.effect)
        return failed(messagesOf(compilation));
    const LoadedAssets loaded =
        loader_.load(AssetRequest::of(look.scene, look.material, compilation.effect.get()));
    if (!loaded.errors.empty())
        return failed(loaded.errors[0].text());
    const Result<QImage> image =
        renderer().draw({.content = {compilation.effect, look.material, look.scene, loaded.assets, time},
                         .output = {size, isAntialiased},
                         .pacing = {.loopBudget = loopBudget, .triesEveryPixel = true}});
    warnings = renderer().takeWarnings();
    return image ? *image : failed(image.error().text());
}

QImage Studio::draw(const Scene& scene, QSize size)
{
    const Result<QImage> image = renderer().draw(scene, {size, isAntialiased});
    return image ? *image : failed(image.error().text());
}

ImageRenderer& Studio::renderer()
{
    QFETCH_GLOBAL(const int, backend);
    const Backend chosen = backendOverride.value_or(Backend(backend));
    std::unique_ptr<ImageRenderer>& known = renderers_[chosen];
    if (!known)
        known = std::make_unique<ImageRenderer>(chosen, compiler);
    return *known;
}

QString Studio::picture(const QString& name, QSize size, const std::function<glm::vec3(float, float)>& paint)
{
    QImage image(size, QImage::Format_RGB32);
    for (int y = 0; y < size.height(); ++y) {
        for (int x = 0; x < size.width(); ++x) {
            const glm::ivec3 color(255.f * paint((x + 0.5f) / size.width(), 1 - (y + 0.5f) / size.height()) +
                                   0.5f);
            image.setPixel(x, y, qRgb(color.r, color.g, color.b));
        }
    }
    QString path = writeFile(folder.filePath(name), {});
    image.save(path, "png");
    return path;
}

QString Studio::formulaSkyFolder()
{
    QString sky = folder.filePath("sky");
    return QFileInfo::exists(sky) ? sky : writeFaces(paintFaces(128), sky);
}

Look quadLook()
{
    return {{.mesh = "quad",
             .environment = "test",
             .showsSky = false,
             .background = glm::vec3(0),
             .camera = {{0, 0, -0.5f}, glm::vec3(0), 90}}};
}

} // namespace shaderpot::test
