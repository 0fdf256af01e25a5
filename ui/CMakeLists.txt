find_package(QCustomPlotQt6 REQUIRED)
set(CMAKE_AUTORCC ON)

# Drawing and exporting charts needs no widgets, so the command line shares it.
file(GLOB chart_sources CONFIGURE_DEPENDS text/*.cpp chart/*.cpp print/*.cpp)
add_library(millrace_chart STATIC ${chart_sources})
target_link_libraries(millrace_chart PUBLIC millrace_core Qt6::Gui PRIVATE Qt6::Svg)
target_precompile_headers(millrace_chart PRIVATE <QDateTime> <QLocale> <QObject> <QPainter> <filesystem>)

# Plots are widgets, but they draw without a display, so the command line shares them too.
file(GLOB plot_sources CONFIGURE_DEPENDS plots/*.cpp)
add_library(millrace_plots STATIC ${plot_sources})
target_link_libraries(millrace_plots PUBLIC millrace_chart Qt6::Widgets PRIVATE Qt6::Charts QCustomPlotQt6::QCustomPlotQt6)
target_compile_definitions(millrace_plots PRIVATE QCUSTOMPLOT_USE_LIBRARY)
target_compile_options(millrace_plots PRIVATE $<$<CONFIG:Release>:-O1>)

file(GLOB_RECURSE widget_sources CONFIGURE_DEPENDS *.cpp *.h)
list(FILTER widget_sources EXCLUDE REGEX "/ui/(text|chart|print|plots)/[a-z_]+\\.(cpp|h)$")
add_library(millrace_ui STATIC ${widget_sources})
set_target_properties(millrace_ui PROPERTIES AUTOMOC ON)
target_link_libraries(millrace_ui PUBLIC millrace_plots PRIVATE Qt6::Charts Qt6::Svg Qt6::PrintSupport)
target_compile_definitions(millrace_ui PRIVATE MILLRACE_VERSION="${PROJECT_VERSION}")
# Wiring gains nothing from heavy optimisation, and it doubles the time to build.
target_compile_options(millrace_ui PRIVATE $<$<CONFIG:Release>:-O1>)
target_precompile_headers(millrace_ui PRIVATE
    <QAbstractItemView> <QAction> <QApplication> <QBoxLayout> <QComboBox> <QDialog> <QLabel> <QLocale> <QPainter>
    <QPushButton> <QTimer> <QtEvents> <filesystem> <set> <thread> <unordered_map>)

foreach(library millrace_chart millrace_plots millrace_ui)
    millrace_build_by_folder(${library})
endforeach()

file(GLOB resource_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/* ${PROJECT_SOURCE_DIR}/resources/examples/*)
qt_add_resources(millrace_ui resources PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
                 FILES ${resource_files} ${PROJECT_SOURCE_DIR}/resources/style.qss)
file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*)
qt_add_resources(millrace_ui manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})
