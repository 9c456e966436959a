#include "core/lang/compiled/stage.h"

namespace shaderpot::lang {

const char* stageName(Stage stage)
{
    return stage == Stage::Vertex ? "vertex" : stage == Stage::Fragment ? "fragment" : "geometry";
}

} // namespace shaderpot::lang
