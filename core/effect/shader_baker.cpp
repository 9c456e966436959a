#include "core/effect/shader_baker.h"

#include "core/base/qt_rhi_headers.h"

#include <QDataStream>

#include SHADERPOT_QSHADERBAKER_H

namespace shaderpot {

namespace {
constexpr size_t rememberedShaders = 64;

/// Raise the number when bake() changes its settings.
QByteArray storedHeader()
{
    return QByteArray("baked 1 by Qt ") + qVersion() + '\n';
}

/// OpenGL 3.3 has packHalf2x16 and its kin only as an extension, which the baker does not ask for. A later
/// version of GLSL would have them, but would not link with a vertex stage that is baked for 3.3.
QShader withPackingExtension(QShader shader)
{
    for (const QShaderKey& key : shader.availableShaders()) {
        QShaderCode code = shader.shader(key);
        QByteArray text = code.shader();
        if (key.source() != QShader::GlslShader || !text.contains("2x16("))
            continue;
        code.setShader(
            text.insert(text.indexOf('\n') + 1, "#extension GL_ARB_shading_language_packing : require\n"));
        shader.setShader(key, code);
    }
    return shader;
}

} // namespace

Result<std::shared_ptr<const QShader>> ShaderBaker::bake(const std::string& glsl, lang::Stage stage)
{
    {
        const std::scoped_lock lock(mutex_);
        const auto known = std::find_if(recent_.begin(), recent_.end(),
                                        [&](const auto& entry) { return entry.first == glsl; });
        if (known != recent_.end()) {
            recent_.splice(recent_.begin(), recent_, known);
            return known->second;
        }
    }
    QShaderBaker baker;
    baker.setGeneratedShaderVariants({QShader::StandardShader});
    const bool needsGlsl4 =
        glsl.find("gl_SampleMask") != std::string::npos || glsl.find("textureGather") != std::string::npos;
    baker.setGeneratedShaders({{QShader::SpirvShader, QShaderVersion(100)},
                               {QShader::GlslShader, QShaderVersion(needsGlsl4 ? 400 : 330)}});
    constexpr QShader::Stage stages[] = {QShader::VertexStage, QShader::FragmentStage,
                                         QShader::GeometryStage};
    baker.setSourceString(QByteArray::fromStdString(glsl), stages[int(stage)]);
    auto shader = std::make_shared<const QShader>(withPackingExtension(baker.bake()));
    if (!shader->isValid())
        return fail(baker.errorMessage());

    const std::scoped_lock lock(mutex_);
    // Text that differs only in its layout must lead to the same pipeline.
    const auto same =
        std::ranges::find_if(recent_, [&](const auto& entry) { return *entry.second == *shader; });
    if (same != recent_.end())
        shader = same->second;
    recent_.emplace_front(glsl, shader);
    if (recent_.size() > rememberedShaders)
        recent_.pop_back();
    return shader;
}

QByteArray ShaderBaker::stored()
{
    QByteArray entries;
    QDataStream stream(&entries, QDataStream::WriteOnly);
    const std::scoped_lock lock(mutex_);
    for (const auto& [glsl, shader] : recent_)
        stream << QByteArray::fromStdString(glsl) << shader->serialized();
    return storedHeader() + qCompress(entries, 1); // For its checksum.
}

void ShaderBaker::restore(const QByteArray& stored)
{
    if (!stored.startsWith(storedHeader()))
        return;
    QDataStream stream(qUncompress(stored.mid(storedHeader().size())));
    const std::scoped_lock lock(mutex_);
    for (QByteArray glsl, shader; !stream.atEnd() && recent_.size() < rememberedShaders;) {
        stream >> glsl >> shader;
        recent_.emplace_back(glsl.toStdString(),
                             std::make_shared<const QShader>(QShader::fromSerialized(shader)));
    }
}

void ShaderBaker::warmUp()
{
    ShaderBaker baker;
    for (const lang::Stage stage : {lang::Stage::Vertex, lang::Stage::Fragment})
        std::ignore = baker.bake("#version 450\nvoid main() {}", stage);
}

void ShaderBaker::forget()
{
    const std::scoped_lock lock(mutex_);
    recent_.clear();
}

} // namespace shaderpot
