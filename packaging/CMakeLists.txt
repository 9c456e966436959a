include(GNUInstallDirs)
set(id org.shaderpot.Shaderpot)
set(share "${CMAKE_INSTALL_DATADIR}")
set(CMAKE_INSTALL_DOCDIR "${CMAKE_INSTALL_DATAROOTDIR}/doc/shaderpot")

add_executable(shaderpot_describe describe/main.cpp describe/completions.cpp describe/man_page.cpp)
target_link_libraries(shaderpot_describe PRIVATE shaderpot_cli)
target_compile_definitions(shaderpot_describe PRIVATE SHADERPOT_VERSION="${PROJECT_VERSION}")
set(described shaderpot.1 shaderpot.1.gz shaderpot.bash _shaderpot shaderpot.fish)
add_custom_command(OUTPUT ${described}
    COMMAND shaderpot_describe .
    COMMAND gzip -9 --no-name --keep --force shaderpot.1
    DEPENDS shaderpot_describe)
add_custom_target(shaderpot_packaging ALL DEPENDS ${described} shaderpot)

# Presets, includes, skies and the manual are compiled in, so the program may be moved anywhere.
install(TARGETS shaderpot)
install(FILES ${id}.desktop DESTINATION "${share}/applications")
install(FILES ${id}.metainfo.xml DESTINATION "${share}/metainfo")
install(FILES ${id}.xml DESTINATION "${share}/mime/packages")
install(FILES ../resources/icons/shaderpot.svg DESTINATION "${share}/icons/hicolor/scalable/apps" RENAME ${id}.svg)
install(FILES copyright DESTINATION "${CMAKE_INSTALL_DOCDIR}")
install(FILES ../presets/LICENSE DESTINATION "${CMAKE_INSTALL_DOCDIR}" RENAME LICENSE.presets)
set(made "${CMAKE_CURRENT_BINARY_DIR}")
install(FILES "${made}/shaderpot.1.gz" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(FILES "${made}/shaderpot.bash" DESTINATION "${share}/bash-completion/completions" RENAME shaderpot)
install(FILES "${made}/_shaderpot" DESTINATION "${share}/zsh/vendor-completions")
install(FILES "${made}/shaderpot.fish" DESTINATION "${share}/fish/vendor_completions.d")

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME shaderpot)
set(CPACK_PACKAGE_CONTACT "The Shaderpot developers <shaderpot@localhost>" CACHE STRING "The package's maintainer")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "playground for Unity shaders")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION [[
Shaderpot opens a Unity shader or material as it is, draws it on a mesh, and
redraws it as you type. It probes values, shares presets, and puts skies
together from six images. It needs no Unity.]])
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, and so hidden from dpkg-shlibdeps.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-image-formats-plugins, libgl1")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libvulkan1, mesa-vulkan-drivers | vulkan-icd, fonts-dejavu-core, fonts-noto-cjk")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "ffmpeg, xvfb")
include(CPack)
