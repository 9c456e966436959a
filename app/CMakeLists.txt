shaderpot_library(display USES base PRIVATE $<TARGET_NAME_IF_EXISTS:PkgConfig::xcb>)
shaderpot_library(export USES render)
shaderpot_library(document MOC USES preset)
shaderpot_library(theme PUBLIC Qt6::Widgets Qt6::Svg PRIVATE shaderpot_resources)
shaderpot_library(dialogs USES base PUBLIC Qt6::Widgets)
shaderpot_library(editor MOC USES document theme assist PUBLIC QScintilla)
shaderpot_library(panels MOC USES document theme)
shaderpot_library(viewport MOC USES panels render)
shaderpot_library(gallery MOC USES document theme render)
shaderpot_library(workshop MOC USES document theme dialogs)
shaderpot_library(window MOC USES editor panels viewport gallery workshop export)
shaderpot_library(cli USES window display PUBLIC CLI11::CLI11)
target_compile_definitions(shaderpot_cli PRIVATE SHADERPOT_VERSION="${PROJECT_VERSION}")

target_precompile_headers(shaderpot_theme PRIVATE
    <QApplication> <QBoxLayout> <QComboBox> <QDialog> <QDir> <QLabel> <QMenu> <QMouseEvent> <QPainter>
    <QTimer> <QToolButton> <map> <variant>)
foreach(name IN ITEMS editor panels viewport gallery workshop window)
    target_precompile_headers(shaderpot_${name} REUSE_FROM shaderpot_theme)
endforeach()

add_executable(shaderpot main.cpp)
target_link_libraries(shaderpot PRIVATE shaderpot_cli)
set_target_properties(shaderpot PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
