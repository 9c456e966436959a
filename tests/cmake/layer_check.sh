#!/usr/bin/env bash
# Builds a project of three tiny libraries with shaderpot_library(), and breaks each rule of the layers in turn.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

cat >CMakeLists.txt <<END
cmake_minimum_required(VERSION 3.24)
project(Layers LANGUAGES CXX)
include("$root/cmake/Libraries.cmake")
add_subdirectory(core)
END
mkdir -p core/{low,group/middle,high}
touch core/low/low.{h,cpp} core/group/middle/middle.cpp
echo '#include "core/low/low.h"' >core/group/middle/middle.h

# Each argument holds those of one call to shaderpot_library().
declare_libraries() {
    printf 'shaderpot_library(%s)\n' "$@" >core/CMakeLists.txt
    cmake -G Ninja -B build . &>log
}

high_includes() {
    printf '#include "%s"\n' "$@" >core/high/high.cpp
}

build() {
    cmake --build build &>log
}

fail() {
    echo "FAIL: $1" >&2
    cat log >&2
    exit 1
}

# The command must fail with these words. CMake wraps its messages, so line breaks count as spaces.
expect_refusal() {
    local words=$1
    shift
    ! "$@" || fail "nothing was refused, where '$words' was expected"
    [[ $(tr -s ' \n' ' ' <log) == *"$words"* ]] || fail "the refusal does not say '$words'"
}

high_includes core/group/middle/middle.h
declare_libraries low 'group/middle USES low' 'high USES middle' || fail "sound layers do not configure"
build || fail "sound layers do not build"

# An edit to a source is checked without configuring again, and a library that is reached through another one does
# not count as named.
high_includes core/group/middle/middle.h core/low/low.h
expect_refusal 'high/high.cpp includes from low' build
high_includes core/group/middle/middle.h ../low/low.h
expect_refusal 'high/high.cpp includes from low' build

: >core/high/high.cpp
expect_refusal 'high includes nothing from middle' build
declare_libraries low 'group/middle USES low' high
build || fail "the build does not recover once the USES is corrected"

expect_refusal 'low USES high, which is not a library listed before it' \
    declare_libraries 'low USES high' 'group/middle USES low' high

echo "the layer check refuses what it should"
