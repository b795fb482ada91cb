# The library as a user meets it: through the first example, in this build and once installed.
add_test(NAME Package.FirstProgramPrintsTheBasis
  COMMAND ${CMAKE_COMMAND} -DPROGRAM=$<TARGET_FILE:first_program>
          -P ${CMAKE_CURRENT_SOURCE_DIR}/first_program.cmake)
add_test(NAME Package.InstallsAndIsFoundByAnotherProject
  COMMAND ${CMAKE_COMMAND} -DBUILD=${PROJECT_BINARY_DIR} -DEXAMPLES=${PROJECT_SOURCE_DIR}/examples
          -DSCRATCH=${CMAKE_CURRENT_BINARY_DIR}/scratch -DWITH_PROGRAM=${GROEBNER_PROGRAM}
          -DGENERATOR=${CMAKE_GENERATOR} -DCOMPILER=${CMAKE_CXX_COMPILER} -DFLAGS=${CMAKE_CXX_FLAGS}
          -P ${CMAKE_CURRENT_SOURCE_DIR}/install.cmake)
set_tests_properties(Package.FirstProgramPrintsTheBasis Package.InstallsAndIsFoundByAnotherProject
                     PROPERTIES LABELS package)

find_package(Python3 3.10 REQUIRED)
add_test(NAME Package.RunScript COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/run_test.py)
set_tests_properties(Package.RunScript PROPERTIES LABELS package)
