#pragma once

#include "core/plan/frame_plan.h"

// Which steps of a plan have to run. Both answers follow from what the steps read and write, so no kind of
// pass needs a rule of its own for when it is left out or drawn again.
namespace shaderpot {

/// The indices, in order, of the steps that the output or a readback depends on. `isUpToDate` says for each
/// texture whether it already holds what its steps would draw.
std::vector<size_t> stepsToRun(const FramePlan& plan, const std::vector<bool>& isUpToDate);

/// Removes the steps whose results nothing reads.
void dropUnreadSteps(FramePlan& plan);

using Fingerprint = size_t;

/// For each texture, a hash of everything that decides its contents: its layout, its steps with their
/// shaders, meshes and uniforms, and the fingerprints of the textures that those read. A uniform that no
/// shader reads is not in the plan, so moving the camera leaves the fingerprint of most shadow maps as it
/// was.
///
/// Shaders and assets are hashed by their addresses. The fingerprints of two plans can therefore be compared
/// only if the first plan was still alive when the second was made.
std::vector<Fingerprint> fingerprintsOf(const FramePlan& plan);

} // namespace shaderpot
