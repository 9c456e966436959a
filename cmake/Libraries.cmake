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

# shaderpot_library(NAME [MOC] [USES our-library...] [PUBLIC target...] [PRIVATE target...])
#
# Builds the sources of the folder NAME as shaderpot_NAME. A source may include only the folders that
# USES names, directly or through another; anything else stops the configure step.
function(shaderpot_library name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "MOC" "" "USES;PUBLIC;PRIVATE")
    file(GLOB sources CONFIGURE_DEPENDS "${name}/*.cpp" "${name}/*.h")
    set(target shaderpot_${name})
    add_library(${target} STATIC ${sources})
    set_target_properties(${target} PROPERTIES AUTOMOC ${arg_MOC})

    set(allowed ${name})
    foreach(used IN LISTS arg_USES)
        get_target_property(inherited shaderpot_${used} SHADERPOT_LAYERS)
        list(APPEND allowed ${inherited})
        target_link_libraries(${target} PUBLIC shaderpot_${used})
    endforeach()
    list(REMOVE_DUPLICATES allowed)
    set_target_properties(${target} PROPERTIES SHADERPOT_LAYERS "${allowed}")
    target_link_libraries(${target} PUBLIC shaderpot_options ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})

    foreach(source IN LISTS sources)
        file(STRINGS "${source}" includes REGEX "^#include \"(core|app)/")
        foreach(line IN LISTS includes)
            string(REGEX REPLACE "^#include \"[a-z]+/([a-z]+)/.*" "\\1" layer "${line}")
            if(NOT layer IN_LIST allowed)
                message(FATAL_ERROR "${source} includes from ${layer}/, which ${name}/ may not use")
            endif()
        endforeach()
    endforeach()
endfunction()
