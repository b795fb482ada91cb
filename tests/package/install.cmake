# Installs BUILD, moves the installation, and builds EXAMPLES against it as a separate project.
function(run)
  execute_process(COMMAND ${ARGN} COMMAND_ERROR_IS_FATAL ANY)
endfunction()

file(REMOVE_RECURSE ${SCRATCH})
run(${CMAKE_COMMAND} --install ${BUILD} --prefix ${SCRATCH}/installed)
file(RENAME ${SCRATCH}/installed ${SCRATCH}/moved)
if(WITH_PROGRAM)
  run(${SCRATCH}/moved/bin/groebner --version)
endif()

run(${CMAKE_COMMAND} -S ${EXAMPLES} -B ${SCRATCH}/examples -G ${GENERATOR}
    -DCMAKE_CXX_COMPILER=${COMPILER} -DCMAKE_CXX_FLAGS=${FLAGS} -DCMAKE_PREFIX_PATH=${SCRATCH}/moved)
run(${CMAKE_COMMAND} --build ${SCRATCH}/examples)
set(PROGRAM ${SCRATCH}/examples/first_program)
include(${CMAKE_CURRENT_LIST_DIR}/first_program.cmake)
