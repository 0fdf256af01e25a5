# `cmake --build build --target update_translations` collects the strings. English only holds the plural forms.
set(collect Qt6::lupdate -silent -no-obsolete -locations none -extensions cpp,h -I .
            -tr-function-alias Q_DECLARE_TR_FUNCTIONS+=MILLRACE_DECLARE_TR core ui app/gui)
add_custom_target(update_translations
    COMMAND ${collect} -pluralonly -ts translations/millrace_en.ts
    COMMAND ${collect} -ts translations/millrace_de.ts translations/millrace_es.ts
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} VERBATIM)

qt_add_translation(compiled millrace_en.ts millrace_de.ts millrace_es.ts OPTIONS -silent)
add_library(millrace_translations OBJECT)
target_link_libraries(millrace_translations PRIVATE Qt6::Core)
qt_add_resources(millrace_translations translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
target_link_libraries(millrace PRIVATE millrace_translations)
target_link_libraries(millrace-cli PRIVATE millrace_translations)
install(FILES ${compiled} DESTINATION ${CMAKE_INSTALL_DATADIR}/millrace/translations)
