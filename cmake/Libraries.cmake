add_library(shaderpot_options INTERFACE)
target_include_directories(shaderpot_options INTERFACE "${PROJECT_SOURCE_DIR}")
if(NOT MSVC)
    # Designated initialisers leave members to their defaults on purpose.
    target_compile_options(shaderpot_options INTERFACE
        -Wall -Wextra -Wpedantic -Wno-missing-field-initializers)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12 raises these inside its own std::string and std::optional (GCC bugs 105329 and 80635).
    target_compile_options(shaderpot_options INTERFACE -Wno-restrict -Wno-maybe-uninitialized)
endif()

# shaderpot_library(FOLDER [MOC] [USES our-library...] [PUBLIC target...] [PRIVATE target...])
#
# Builds the sources in FOLDER as a library that is named after the folder's last part: lang/sema becomes
# shaderpot_sema. USES names the libraries whose headers the sources include, all of them and no others.
# Anything else stops the configure step.
function(shaderpot_library folder)
    cmake_parse_arguments(PARSE_ARGV 1 arg "MOC" "" "USES;PUBLIC;PRIVATE")
    get_filename_component(name "${folder}" NAME)
    file(GLOB sources CONFIGURE_DEPENDS "${folder}/*.cpp" "${folder}/*.h")
    shaderpot_check_layers(${name} "${sources}" "${arg_USES}")

    set(target shaderpot_${name})
    add_library(${target} STATIC ${sources})
    set_target_properties(${target} PROPERTIES AUTOMOC ${arg_MOC})
    list(TRANSFORM arg_USES PREPEND shaderpot_)
    target_link_libraries(${target} PUBLIC ${arg_USES} shaderpot_options ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
endfunction()

function(shaderpot_check_layers name sources uses)
    foreach(source IN LISTS sources)
        file(STRINGS "${source}" includes REGEX "^#include \"(core|app)/")
        foreach(line IN LISTS includes)
            string(REGEX REPLACE "^#include \".*/([a-z]+)/[^/]*\".*" "\\1" layer "${line}")
            if(NOT layer STREQUAL name AND NOT layer IN_LIST uses)
                message(FATAL_ERROR "${source} includes from ${layer}/, which the USES of ${name}/ does not name")
            endif()
        endforeach()
    endforeach()
endfunction()
