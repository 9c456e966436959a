#pragma once

#include "core/effect/effect_compiler.h"
#include "core/gpu/image_renderer.h"
#include "core/scene/asset_loader.h"
#include "core/scene/named_values.h"

#include <QGuiApplication>
#include <QImage>
#include <QTemporaryDir>

namespace shaderpot::test {

/// Compiles, loads and draws, on the back end of the test's current global row.
class Studio {
public:
    /// For initTestCase_data().
    static void addBackendRows();

    Compilation compile(const QByteArray& shader, const Look& look = {},
                        const QString& fileName = "test.shader") const;

    /// A null image, and a failed test, if anything goes wrong.
    QImage draw(const QByteArray& shader, const Look& look, QSize size, float time = 0);
    QImage draw(const Compilation& compilation, const Look& look, QSize size, float time = 0);

    QImage draw(const Scene& scene, QSize size);

    /// A folder whose faces show formulaSky().
    QString formulaSkyFolder();
    /// Returns the path of a PNG whose pixels are `paint(u, v)`, with v going up.
    QString picture(const QString& name, QSize size, const std::function<glm::vec3(float u, float v)>& paint);

    EffectCompiler compiler;
    QTemporaryDir folder;
    bool isAntialiased = false;
    std::optional<Backend> backendOverride;
    int loopBudget = defaultLoopBudget;
    std::vector<Diagnostic> warnings; ///< Of the last draw.

private:
    ImageRenderer& renderer();

    AssetLoader loader_;
    std::map<Backend, std::unique_ptr<ImageRenderer>> renderers_;
};

/// The quad fills a square picture, on black.
Look quadLook();

} // namespace shaderpot::test
