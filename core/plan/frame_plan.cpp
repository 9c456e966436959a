#include "core/plan/frame_plan.h"

namespace shaderpot {

void Draw::setUniform(std::string_view name, glm::vec4 value)
{
    for (size_t stage = 0; stage < stages.size(); ++stage) {
        if (!stages[stage])
            continue;
        for (const lang::UniformSlot& slot : stages[stage]->code.uniforms) {
            if (slot.name == name)
                uniforms[stage][slot.offset / sizeof(glm::vec4)] = value;
        }
    }
}

std::vector<TextureId> texturesReadBy(const PlanStep& step)
{
    std::vector<TextureId> textures;
    if (const auto* pass = std::get_if<RenderPass>(&step)) {
        for (const Draw& draw : pass->draws) {
            for (const TextureInput& input : draw.textures) {
                if (const auto* drawn = std::get_if<TextureId>(&input.source))
                    textures.push_back(*drawn);
            }
        }
    } else if (const auto* readback = std::get_if<ValueReadback>(&step)) {
        for (const ValueRead& read : readback->reads)
            textures.push_back(read.texture);
    } else {
        textures.push_back(std::get<MipmapGeneration>(step).texture);
    }
    return textures;
}

std::optional<TextureId> textureWrittenBy(const PlanStep& step)
{
    if (const auto* pass = std::get_if<RenderPass>(&step))
        return pass->target.texture;
    if (const auto* readback = std::get_if<ValueReadback>(&step))
        return readback->overlay;
    return std::get<MipmapGeneration>(step).texture;
}

} // namespace shaderpot
