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
# shaderpot_sema. USES must name the libraries whose headers the sources include, all of them and no others, or the
# build stops. Each of those must be listed earlier, so that the layers can have no cycle. MOC runs Qt's meta-object
# compiler on the sources. PUBLIC and PRIVATE name libraries from outside the project.
function(shaderpot_library folder)
    cmake_parse_arguments(PARSE_ARGV 1 arg "MOC" "" "USES;PUBLIC;PRIVATE")
    get_filename_component(name "${folder}" NAME)
    file(GLOB sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" "${folder}/*.cpp" "${folder}/*.h")

    foreach(used IN LISTS arg_USES)
        if(NOT TARGET shaderpot_${used})
            message(FATAL_ERROR "${name} USES ${used}, which is not a library listed before it")
        endif()
    endforeach()

    set(target shaderpot_${name})
    add_library(${target} STATIC ${sources})
    set_target_properties(${target} PROPERTIES AUTOMOC ${arg_MOC})
    shaderpot_check_uses(${name} "${sources}" "${arg_USES}")
    list(TRANSFORM arg_USES PREPEND shaderpot_)
    target_link_libraries(${target} PUBLIC ${arg_USES} shaderpot_options ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
endfunction()

# Makes the comparison of a library's includes with its USES a step of its build, so that it runs again whenever a
# source changes.
function(shaderpot_check_uses name sources uses)
    set(script "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/CheckUses.cmake")
    set(stamp "${CMAKE_CURRENT_BINARY_DIR}/${name}.uses-checked")
    add_custom_command(OUTPUT "${stamp}"
        COMMAND "${CMAKE_COMMAND}" "-DLIBRARY=${name}" "-DSOURCES=${sources}" "-DUSES=${uses}" -P "${script}"
        COMMAND "${CMAKE_COMMAND}" -E touch "${stamp}"
        DEPENDS ${sources} "${script}"
        WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
        COMMENT "Checking the USES of ${name}"
        VERBATIM)
    target_sources(shaderpot_${name} PRIVATE "${stamp}")
endfunction()

# shaderpot_precompile_headers(OWNER [FOR our-library...] HEADERS header...)
#
# Precompiles HEADERS for the library OWNER, and shares the result with the libraries after FOR. By default, those
# are the libraries of the current folder that USE the owner and have no precompiled header yet. A library can share
# it only if it links every Qt module that the owner does. The lint preset compiles without precompiled headers, and
# so catches a missing #include.
function(shaderpot_precompile_headers owner)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "FOR;HEADERS")
    target_precompile_headers(shaderpot_${owner} PRIVATE ${arg_HEADERS})
    list(TRANSFORM arg_FOR PREPEND shaderpot_ OUTPUT_VARIABLE sharers)
    if(NOT arg_FOR)
        get_directory_property(targets BUILDSYSTEM_TARGETS)
        foreach(target IN LISTS targets)
            get_target_property(links ${target} LINK_LIBRARIES)
            get_target_property(own_headers ${target} PRECOMPILE_HEADERS)
            get_target_property(shared_headers ${target} PRECOMPILE_HEADERS_REUSE_FROM)
            if(shaderpot_${owner} IN_LIST links AND NOT own_headers AND NOT shared_headers)
                list(APPEND sharers ${target})
            endif()
        endforeach()
    endif()
    foreach(target IN LISTS sharers)
        target_precompile_headers(${target} REUSE_FROM shaderpot_${owner})
    endforeach()
endfunction()
