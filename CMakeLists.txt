cmake_minimum_required(VERSION 3.24)
project(Shaderpot VERSION 0.1.0 DESCRIPTION "A playground for Unity shaders" LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
option(BUILD_TESTING "Build the tests and the benchmark" ON)

include(cmake/Dependencies.cmake)
include(cmake/Libraries.cmake)

add_subdirectory(resources)
add_subdirectory(core)
