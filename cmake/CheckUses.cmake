# Fails unless a library's USES names exactly those of our libraries that its sources include.
# Run by the build, with LIBRARY, SOURCES and USES defined: see shaderpot_library().
cmake_minimum_required(VERSION 3.24)

get_filename_component(list_file "${CMAKE_CURRENT_SOURCE_DIR}" NAME)
string(APPEND list_file "/CMakeLists.txt")

set(unused ${USES})
foreach(source IN LISTS SOURCES)
    file(STRINGS "${source}" includes REGEX "^#include [\"<](core|app|\\.\\.)/")
    foreach(line IN LISTS includes)
        # A header belongs to the library that is named after its folder.
        string(REGEX REPLACE "^#include .([^\">]*).*" "\\1" header "${line}")
        get_filename_component(folder "${header}" DIRECTORY)
        get_filename_component(included "${folder}" NAME)
        if(included IN_LIST USES)
            list(REMOVE_ITEM unused ${included})
        elseif(NOT included STREQUAL LIBRARY)
            message(SEND_ERROR "${source} includes from ${included}, which ${LIBRARY}'s USES in ${list_file} lacks")
        endif()
    endforeach()
endforeach()
foreach(name IN LISTS unused)
    message(SEND_ERROR "${LIBRARY} includes nothing from ${name}, so remove that from its USES in ${list_file}")
endforeach()
