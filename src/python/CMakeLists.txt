# Puts the whole package together in python/groebner/ of the build, for the tests and for setup.py.
find_package(Python3 3.10 REQUIRED)
find_package(nlohmann_json 3.10 REQUIRED)
find_package(Threads REQUIRED)
set(package ${PROJECT_BINARY_DIR}/python/groebner)

add_library(groebner_python_door MODULE door.cpp)
groebner_target(groebner_python_door)
target_link_libraries(groebner_python_door PRIVATE groebner nlohmann_json::nlohmann_json Threads::Threads)
target_link_options(groebner_python_door PRIVATE
                    LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
set_target_properties(groebner_python_door PROPERTIES OUTPUT_NAME door LIBRARY_OUTPUT_DIRECTORY ${package})

file(GLOB_RECURSE modules CONFIGURE_DEPENDS groebner/*.py)
add_custom_command(OUTPUT ${package}/_commands.py VERBATIM
  DEPENDS groebner_python_door write_commands.py ${modules}
  COMMAND ${CMAKE_COMMAND} -E copy_directory ${CMAKE_CURRENT_SOURCE_DIR}/groebner ${package}
  COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/write_commands.py ${package})
add_custom_target(groebner_python ALL DEPENDS ${package}/_commands.py)
