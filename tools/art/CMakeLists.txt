find_package(embree 3 REQUIRED)
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(shaderpot_art ${sources})
target_link_libraries(shaderpot_art PRIVATE shaderpot_cubemap shaderpot_mesh embree CLI11::CLI11 PkgConfig::stb)
