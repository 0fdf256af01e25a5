# `cmake --build build --target update_translations` collects the strings. English only holds the plural forms.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS
     ${PROJECT_SOURCE_DIR}/core/*.cpp ${PROJECT_SOURCE_DIR}/core/*.h ${PROJECT_SOURCE_DIR}/ui/*.cpp
     ${PROJECT_SOURCE_DIR}/ui/*.h ${PROJECT_SOURCE_DIR}/app/gui/*.cpp)
add_custom_target(update_translations
    COMMAND Qt6::lupdate -silent -no-obsolete -locations none -pluralonly -I ${PROJECT_SOURCE_DIR}
            -tr-function-alias Q_DECLARE_TR_FUNCTIONS+=MILLRACE_DECLARE_TR ${sources}
            -ts ${CMAKE_CURRENT_SOURCE_DIR}/millrace_en.ts
    VERBATIM)

qt_add_translation(compiled millrace_en.ts OPTIONS -silent)
add_library(millrace_translations OBJECT)
target_link_libraries(millrace_translations PRIVATE Qt6::Core)
qt_add_resources(millrace_translations translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
target_link_libraries(millrace PRIVATE millrace_translations)
target_link_libraries(millrace-cli PRIVATE millrace_translations)
