include(../cmake/dependencies.cmake)

# The course: written to be read, on the standard library and Boost.Multiprecision alone.
groebner_sources(sources algebra order division monomial basis buchberger reduced geometry)
add_library(groebner_course STATIC ${sources})
add_library(groebner::course ALIAS groebner_course)
set_target_properties(groebner_course PROPERTIES EXPORT_NAME course POSITION_INDEPENDENT_CODE ON)
groebner_target(groebner_course)
target_include_directories(groebner_course PUBLIC
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(groebner_course PUBLIC Boost::headers
                      PRIVATE $<TARGET_NAME_IF_EXISTS:Threads::Threads>)
if(GROEBNER_COURSE_ONLY)
  target_compile_definitions(groebner_course PUBLIC GROEBNER_HEADER_ONLY_INTEGERS)
  return()
endif()
target_link_libraries(groebner_course PUBLIC groebner::gmp)

# The library that users link.
groebner_sources(sources fields text explain certificate engine ideal solve teach commands)
add_library(groebner STATIC ${sources})
add_library(groebner::groebner ALIAS groebner)
set_target_properties(groebner PROPERTIES POSITION_INDEPENDENT_CODE ON)
groebner_target(groebner)
find_package(nlohmann_json 3.10 REQUIRED)
target_link_libraries(groebner PUBLIC groebner_course
  PRIVATE groebner::utf8proc groebner::arb groebner::flint Threads::Threads $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

# For the doors that are given a command line. It stands apart so that the library needs no CLI11.
if(GROEBNER_PROGRAM)
  find_package(CLI11 2.1 REQUIRED)
  groebner_sources(sources command_line)
  add_library(groebner_command_line STATIC ${sources})
  groebner_target(groebner_command_line)
  target_compile_definitions(groebner_command_line PRIVATE GROEBNER_VERSION="${PROJECT_VERSION}")
  target_link_libraries(groebner_command_line PUBLIC groebner PRIVATE CLI11::CLI11)
endif()
