# Lets other programs say find_package(Millrace), and link Millrace::core.

install(TARGETS millrace_core EXPORT Millrace INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/millrace)

# millrace.h names the public headers. Only they, and what they include, are installed.
set(pending core/millrace.h)
set(installed)
while(pending)
    list(POP_FRONT pending header)
    if(header IN_LIST installed)
        continue()
    endif()
    list(APPEND installed ${header})
    cmake_path(GET header PARENT_PATH folder)
    install(FILES ${PROJECT_SOURCE_DIR}/${header} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/millrace/${folder})
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${header})
    file(STRINGS ${PROJECT_SOURCE_DIR}/${header} includes REGEX "^#include \"")
    list(TRANSFORM includes REPLACE "^#include \"([^\"]+)\".*" "\\1")
    list(APPEND pending ${includes})
endwhile()

include(CMakePackageConfigHelpers)
set(destination ${CMAKE_INSTALL_LIBDIR}/cmake/Millrace)
write_basic_package_version_file(MillraceConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(EXPORT Millrace NAMESPACE Millrace:: FILE MillraceTargets.cmake DESTINATION ${destination})
install(FILES MillraceConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/MillraceConfigVersion.cmake DESTINATION ${destination})
