# Finds the libraries other than Qt.

find_package(fmt REQUIRED)
find_package(glm REQUIRED)
find_package(Iconv REQUIRED)
find_package(tl-expected REQUIRED)
find_package(CLI11 REQUIRED)
find_package(OpenEXR 3 REQUIRED)

find_package(PkgConfig REQUIRED)
pkg_check_modules(uchardet REQUIRED IMPORTED_TARGET uchardet)
pkg_check_modules(assimp REQUIRED IMPORTED_TARGET assimp)
pkg_check_modules(draco REQUIRED IMPORTED_TARGET draco)
pkg_check_modules(stb REQUIRED IMPORTED_TARGET stb)
pkg_check_modules(zip REQUIRED IMPORTED_TARGET libzip)
pkg_check_modules(zstd REQUIRED IMPORTED_TARGET libzstd)
pkg_check_modules(deflate REQUIRED IMPORTED_TARGET libdeflate)
pkg_check_modules(hwy REQUIRED IMPORTED_TARGET libhwy)
pkg_check_modules(yaml REQUIRED IMPORTED_TARGET yaml-cpp)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    pkg_check_modules(xcb REQUIRED IMPORTED_TARGET xcb)
endif()

# Debian's pkg-config file for libsquish has a wrong prefix.
find_library(SQUISH_LIBRARY NAMES squish REQUIRED)
find_path(SQUISH_INCLUDE_DIR squish.h REQUIRED)
add_library(Squish UNKNOWN IMPORTED)
set_target_properties(Squish PROPERTIES
    IMPORTED_LOCATION "${SQUISH_LIBRARY}"
    INTERFACE_INCLUDE_DIRECTORIES "${SQUISH_INCLUDE_DIR}")
