# Installs the build, moves the installation, and uses it there: its programs, and its core from a client without Qt.

function(run)
    execute_process(COMMAND ${ARGN} COMMAND_ERROR_IS_FATAL ANY)
endfunction()

set(scratch ${BUILD}/tests/installed)
set(prefix ${scratch}/moved)
set(shop ${prefix}/share/millrace/examples/bakery.millrace)
set(without_qt -GNinja -DCMAKE_DISABLE_FIND_PACKAGE_Qt6=ON)
file(REMOVE_RECURSE ${scratch})
run(${CMAKE_COMMAND} --install ${BUILD} --prefix ${scratch}/first)
file(RENAME ${scratch}/first ${prefix})

file(GLOB_RECURSE descriptions ${prefix}/*.cmake)
foreach(description IN LISTS descriptions)
    file(READ ${description} text)
    string(FIND "${text}" "${SOURCE}/" place)
    if(NOT place EQUAL -1)
        message(FATAL_ERROR "${description} refers to the checkout.")
    endif()
endforeach()

run(${CMAKE_COMMAND} -S ${SOURCE}/tests/install/client -B ${scratch}/client ${without_qt} -DCMAKE_PREFIX_PATH=${prefix})
run(${CMAKE_COMMAND} --build ${scratch}/client)
run(${scratch}/client/client ${shop} ${scratch}/plan.json)
run(${prefix}/bin/millrace-cli verify ${shop} ${scratch}/plan.json)
run(${prefix}/bin/millrace-cli solve ${shop} --evaluations 100 --gantt ${scratch}/plan.png)

# The project itself configures without Qt, too.
run(${CMAKE_COMMAND} -S ${SOURCE} -B ${scratch}/core ${without_qt})
file(REMOVE_RECURSE ${scratch})
