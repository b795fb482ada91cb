find_package(nlohmann_json 3.10 REQUIRED)
groebner_sources(sources support course texts text engine commands cli formal web)
add_executable(groebner_tests ${sources} ${PROJECT_SOURCE_DIR}/src/cli/cgroup.cpp)
groebner_target(groebner_tests)
target_compile_options(groebner_tests PRIVATE -O0)  # the time goes into compiling, not running
target_include_directories(groebner_tests PRIVATE .)
target_link_libraries(groebner_tests PRIVATE groebner_web_door GTest::gmock_main)
target_link_libraries(groebner_tests PRIVATE nlohmann_json::nlohmann_json)
add_dependencies(groebner_tests groebner_program)
target_compile_definitions(groebner_tests PRIVATE
  "GROEBNER_BIN=\"${CMAKE_RUNTIME_OUTPUT_DIRECTORY}\";GROEBNER_ROOT=\"${PROJECT_SOURCE_DIR}\"")
gtest_discover_tests(groebner_tests DISCOVERY_MODE PRE_TEST PROPERTIES LABELS unit)

find_package(Python3 3.10 REQUIRED)
add_test(NAME RunScript COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/run_test.py)

if(TARGET groebner_python)
  # Debian's own Python is the one that sees Debian's SymPy.
  find_program(GROEBNER_PYTHON_WITH_SYMPY python3 HINTS /usr/bin)
  add_test(NAME PythonPackage WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/python
           COMMAND ${GROEBNER_PYTHON_WITH_SYMPY} -m unittest)
  set_tests_properties(PythonPackage PROPERTIES
                       ENVIRONMENT PYTHONPATH=${PROJECT_BINARY_DIR}/python TIMEOUT 300)
endif()
