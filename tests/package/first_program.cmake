# Fails unless PROGRAM, a build of examples/first_program.cpp, prints the reduced basis.
execute_process(COMMAND ${PROGRAM} OUTPUT_VARIABLE output COMMAND_ERROR_IS_FATAL ANY)
if(NOT output STREQUAL "x^2\nx*y\ny^2 - 1/2*x\n")
  message(FATAL_ERROR "${PROGRAM} printed:\n${output}")
endif()
