shaderpot_library(display USES base)
shaderpot_library(export USES base effect image cubemap scene gpu)
shaderpot_library(document MOC USES base assist effect mesh scene preset open)
shaderpot_library(theme PUBLIC Qt6::Widgets Qt6::Svg PRIVATE shaderpot_resources)
shaderpot_library(actions MOC USES theme)
shaderpot_library(dialogs USES base PUBLIC Qt6::Widgets)
shaderpot_library(editor MOC USES base source shadertoy assist effect scene document theme PUBLIC QScintilla)
shaderpot_library(panels MOC USES base shaderlab effect image cubemap mesh scene preset document theme dialogs)
shaderpot_library(viewport MOC USES mesh scene gpu document theme actions panels)
shaderpot_library(gallery MOC USES base effect image scene gpu preset document theme)
shaderpot_library(workshop MOC USES base image cubemap scene preset document theme actions dialogs)
shaderpot_library(manual MOC USES base PUBLIC Qt6::Widgets)
shaderpot_library(window MOC USES base assist effect image cubemap mesh scene gpu unity preset open export document theme actions dialogs editor panels viewport gallery workshop manual)
shaderpot_library(cli USES base effect cubemap mesh scene gpu unity preset open display export viewport window PUBLIC CLI11::CLI11)
target_compile_definitions(shaderpot_cli PRIVATE SHADERPOT_VERSION="${PROJECT_VERSION}")

shaderpot_precompile_headers(display FOR export document cli HEADERS <QCoreApplication> <QDir> <QTimer> <map> <variant>)
shaderpot_precompile_headers(theme HEADERS
    <QApplication> <QBoxLayout> <QComboBox> <QDialog> <QDir> <QLabel> <QMenu> <QMouseEvent> <QPainter>
    <QTimer> <QToolButton> <map> <variant>)

add_executable(shaderpot main.cpp)
target_link_libraries(shaderpot PRIVATE shaderpot_cli)
set_target_properties(shaderpot PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
