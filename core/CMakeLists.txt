add_compile_definitions(QT_NO_KEYWORDS)

shaderpot_library(base MOC PUBLIC Qt6::Core tl::expected fmt::fmt
    PRIVATE PkgConfig::uchardet Iconv::Iconv $<TARGET_NAME_IF_EXISTS:PkgConfig::xcb>)

shaderpot_library(lang/compiled)
shaderpot_library(lang/source USES base PRIVATE shaderpot_resources)
shaderpot_library(lang/syntax USES base source)
shaderpot_library(lang/sema USES base compiled source syntax)
shaderpot_library(lang/passes USES base compiled source sema)
shaderpot_library(lang/glsl USES base compiled source sema passes)
shaderpot_library(lang/compiler USES base compiled source syntax sema passes glsl)
shaderpot_library(lang/shaderlab USES base source syntax sema passes compiler)
shaderpot_library(lang/shadertoy USES base sema compiler shaderlab)
shaderpot_library(lang/project USES base compiled source shaderlab)
shaderpot_library(lang/assist USES base source syntax sema compiler shaderlab shadertoy project)

shaderpot_library(effect USES base compiled syntax compiler shaderlab shadertoy project
    PRIVATE Qt6::GuiPrivate Qt6::ShaderToolsPrivate shaderpot_resources)

shaderpot_library(assets/image USES base PUBLIC Qt6::Gui glm::glm
    PRIVATE OpenEXR::OpenEXR OpenEXR::OpenEXRCore PkgConfig::deflate PkgConfig::hwy Squish PkgConfig::stb PkgConfig::zstd)
shaderpot_library(assets/cubemap USES base image PRIVATE PkgConfig::hwy)
shaderpot_library(assets/mesh USES base PUBLIC glm::glm PRIVATE PkgConfig::assimp PkgConfig::deflate PkgConfig::draco)

shaderpot_library(scene USES base compiled shaderlab effect image cubemap mesh)
shaderpot_library(plan USES base compiled shaderlab effect image cubemap mesh scene)
target_precompile_headers(shaderpot_plan PRIVATE <QImage> <QObject> <functional> <glm/glm.hpp> <map> <memory> <span> <variant>)
shaderpot_library(gpu MOC USES base compiled effect image cubemap scene plan PRIVATE Qt6::GuiPrivate)

shaderpot_library(formats/unity USES base compiled shaderlab project effect image cubemap scene PRIVATE PkgConfig::yaml)
shaderpot_library(formats/preset USES base project effect image cubemap mesh scene PRIVATE PkgConfig::zip)
shaderpot_library(open USES base unity preset)

# Their loops over pixels need the vectoriser, which GCC holds back at -O2.
foreach(name IN ITEMS image cubemap)
    target_compile_options(shaderpot_${name} PRIVATE $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU>>:-O3>)
endforeach()

# Parsing these headers takes longer than compiling most of our files. image and cubemap have a precompiled header
# of their own because they have their own optimisation level, and gpu because it needs QRhi.
set(common_headers
    <QCoreApplication> <QDir> <QJsonObject> <QObject> <QStringList> <fmt/format.h> <tl/expected.hpp>
    <algorithm> <deque> <functional> <map> <mutex> <ranges> <set> <span> <unordered_map> <variant>)
shaderpot_precompile_headers(image FOR cubemap HEADERS ${common_headers} <QImage> <glm/glm.hpp>)
shaderpot_precompile_headers(gpu HEADERS ${common_headers} gpu/rhi.h <glm/glm.hpp>)
shaderpot_precompile_headers(base HEADERS ${common_headers})

# The code that the fuzzer measures its coverage of.
if(SHADERPOT_SANITIZE)
    foreach(name IN ITEMS base source syntax sema passes glsl compiler shaderlab shadertoy effect mesh unity preset)
        target_compile_options(shaderpot_${name} PRIVATE -fsanitize=fuzzer-no-link)
    endforeach()
    set_source_files_properties(assets/image/dds.cpp assets/image/ktx.cpp assets/image/ktx2.cpp assets/image/texels.cpp assets/image/image_file.cpp
        assets/image/exr_header.cpp assets/image/psd.cpp assets/image/tiff_tags.cpp
        PROPERTIES COMPILE_OPTIONS -fsanitize=fuzzer-no-link)
endif()
