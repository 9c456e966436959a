#pragma once

#include "core/lang/compiled/stage.h"

#include <string_view>

// What the renderer must know of the loop guard, which keeps a shader's loops from running for ever.
//
// Each invocation of a stage has a budget of loop rounds, and its loops stop when that is spent. A *trial* is
// a small draw that finds out whether this happens, before the whole picture pays for it. In a trial, a stage
// draws white where the budget ran out, and nothing elsewhere.
namespace shaderpot::lang {

/// The float4 that controls the guard, by stage:
///   x  the budget
///   y  0 outside a trial. In a trial, only the first y of StageCode::loops count as having overrun.
///   z  how many pixels of the picture one pixel of the target stands for
///   w  `driverCheck`, or 0
constexpr const char* loopUniforms[stageCount] = {"shaderpot_VertexLoops", "shaderpot_FragmentLoops",
                                                  "shaderpot_GeometryLoops"};
/// Makes a trial also count it as an overrun if the driver has cut loops short, as Mesa's software drivers
/// do.
constexpr float driverCheck = 3;

/// How the name of the function begins that is called once after each guarded loop. Counting its calls in the
/// SPIR-V tells how many such loops a driver will see.
constexpr std::string_view endLoopFunction = "shaderpot_endLoop";

/// The fragment stage for a trial of a vertex or a geometry stage.
constexpr const char* trialMarkerGlsl =
    "#version 450\nlayout(location = 0) out vec4 outColor;\nvoid main() { outColor = vec4(1.0); }\n";

} // namespace shaderpot::lang
