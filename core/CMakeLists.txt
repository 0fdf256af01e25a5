find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
find_package(Boost 1.74 REQUIRED)
find_package(hwy 1.0 REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_library(CCTZ_LIBRARY cctz REQUIRED)
pkg_check_modules(file_formats REQUIRED IMPORTED_TARGET uchardet libzip expat xlsxwriter)

# One library a folder. Each links only those before it, so a dependency the wrong way does not link.
function(millrace_core_library folder)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
    add_library(millrace_${folder} STATIC ${sources})
    target_include_directories(millrace_${folder} PUBLIC ${PROJECT_SOURCE_DIR})
    target_link_libraries(millrace_${folder} ${ARGN})
    if(NOT folder STREQUAL "base")
        target_precompile_headers(millrace_${folder} REUSE_FROM millrace_base)
    endif()
endfunction()

millrace_core_library(base PUBLIC Threads::Threads)
target_precompile_headers(millrace_base PRIVATE
    <algorithm> <chrono> <cmath> <filesystem> <functional> <map> <memory> <optional> <set> <string>
    <unordered_map> <variant> <vector>)
millrace_core_library(shop PUBLIC millrace_base PRIVATE ${CCTZ_LIBRARY})
millrace_core_library(schedule PUBLIC millrace_shop)
millrace_core_library(search PUBLIC millrace_schedule PRIVATE hwy::hwy)
millrace_core_library(io PUBLIC millrace_search PRIVATE nlohmann_json::nlohmann_json PkgConfig::file_formats)
millrace_core_library(lab PUBLIC millrace_io PRIVATE nlohmann_json::nlohmann_json Boost::headers)

add_library(millrace_core INTERFACE)
target_link_libraries(millrace_core INTERFACE millrace_lab)
