#pragma once

#include "core/lang/compiled/stage.h"
#include "core/lang/shadertoy/source.h"

namespace shaderpot::shadertoy {

/// What a name of the user's gets in front, where it would clash.
constexpr const char* renamedPrefix = "shaderpot_user_";
/// x is 1 if the picture is the screen, and 0 if it is the mesh's UV square.
constexpr const char* fullScreenUniform = "shaderpot_IsFullScreen";
constexpr const char* mouseUniform = "iMouse";

/// `iTime` and its kin, which some files declare for themselves.
bool isSuppliedUniform(std::string_view name);

/// The file's own inputs and the channels that it reads, for each choice of which channels are cubemaps.
/// Fewest first.
std::vector<std::vector<Input>> possibleInputs(const Source& source);

/// The user's lines count from 1 in it, and ours from `firstOwnLine`.
lang::StageCode fragmentStage(const Source& source, const std::vector<Input>& inputs, bool isLinear);
constexpr int firstOwnLine = 10'000'000;

} // namespace shaderpot::shadertoy
