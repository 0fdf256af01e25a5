find_package(CLI11 REQUIRED)

add_executable(millrace gui/main.cpp)
target_link_libraries(millrace PRIVATE millrace_ui)
target_compile_definitions(millrace PRIVATE MILLRACE_VERSION="${PROJECT_VERSION}")

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(millrace-cli ${cli_sources})
target_link_libraries(millrace-cli PRIVATE millrace_chart CLI11::CLI11)
target_compile_definitions(millrace-cli PRIVATE MILLRACE_VERSION="${PROJECT_VERSION}")
# Nothing in it is hot, and CLI11 is slow to optimise.
set_source_files_properties(cli/main.cpp PROPERTIES COMPILE_OPTIONS -O0)
