# Finds Qt, of any version from 6.4 on, and QScintilla.

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets Svg ShaderTools)
if(BUILD_TESTING)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
endif()
# QRhi and QShaderBaker come from Qt's private modules, which Qt 6.10 and later load only on request. Qt would
# warn that they tie the program to the version that it was built with, which we accept.
if(Qt6_VERSION VERSION_GREATER_EQUAL 6.10)
    set(QT_NO_PRIVATE_MODULE_WARNING ON)
    find_package(Qt6 REQUIRED COMPONENTS GuiPrivate ShaderToolsPrivate)
endif()

# The Vulkan back end needs a Qt that supports it, and Vulkan's headers, which Qt has just looked for.
if(QT_FEATURE_vulkan AND TARGET WrapVulkanHeaders::WrapVulkanHeaders)
    set(SHADERPOT_HAS_VULKAN ON)
else()
    set(SHADERPOT_HAS_VULKAN OFF)
    add_compile_definitions(SHADERPOT_WITHOUT_VULKAN)
    message(STATUS "Building without the Vulkan back end: Vulkan's headers, or Qt's support for it, are missing")
endif()

# A Qt that is installed apart from the system, such as conda-forge's, may bring newer copies of system libraries.
# A process holds one copy of each, so Qt's folder must be searched first, also on behalf of the system's
# libraries: QScintilla would otherwise load a module of the system's Qt. RPATH does that, and RUNPATH does not.
get_target_property(qt_core_library Qt6::Core LOCATION)
get_filename_component(qt_library_folder "${qt_core_library}" DIRECTORY)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT qt_library_folder IN_LIST CMAKE_CXX_IMPLICIT_LINK_DIRECTORIES)
    list(PREPEND CMAKE_INSTALL_RPATH "${qt_library_folder}")
    set(CMAKE_BUILD_WITH_INSTALL_RPATH ON)
    add_link_options(LINKER:--disable-new-dtags)
    if(EXISTS "${qt_library_folder}/libstdc++.so.6")
        link_libraries("${qt_library_folder}/libstdc++.so.6")
    endif()
endif()

# QScintilla ships no CMake package.
find_library(QSCINTILLA_LIBRARY NAMES qscintilla2_qt6 REQUIRED)
find_path(QSCINTILLA_INCLUDE_DIR Qsci/qsciscintilla.h PATH_SUFFIXES qt6 REQUIRED)
# Debian keeps QScintilla's headers in one folder with those of its own Qt. When we build with another Qt, the
# compiler must not find Debian's there, so it is given a folder with a copy of QScintilla's alone.
set(qscintilla_headers "${QSCINTILLA_INCLUDE_DIR}")
get_target_property(qt_header_folders Qt6::Core INTERFACE_INCLUDE_DIRECTORIES)
if(EXISTS "${qscintilla_headers}/QtCore" AND NOT "${qscintilla_headers}/QtCore" IN_LIST qt_header_folders)
    set(qscintilla_headers "${PROJECT_BINARY_DIR}/qscintilla")
    file(COPY "${QSCINTILLA_INCLUDE_DIR}/Qsci" DESTINATION "${qscintilla_headers}")
endif()
add_library(QScintilla UNKNOWN IMPORTED)
set_target_properties(QScintilla PROPERTIES
    IMPORTED_LOCATION "${QSCINTILLA_LIBRARY}"
    INTERFACE_INCLUDE_DIRECTORIES "${qscintilla_headers}"
    INTERFACE_LINK_LIBRARIES Qt6::Widgets)
