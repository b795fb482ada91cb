cmake_minimum_required(VERSION 3.22)
project(groebner VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "The course on Gröbner bases that runs")

option(GROEBNER_PROGRAM "Build the groebner program" ${PROJECT_IS_TOP_LEVEL})
option(GROEBNER_TESTS "Build the tests and properties" OFF)
option(GROEBNER_COURSE_ONLY "Build only the course, on Boost's header-only integers" OFF)
option(GROEBNER_WERROR "Treat warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

include(GNUInstallDirs)
include(src/cmake/targets.cmake)

add_subdirectory(src/groebner)
if(GROEBNER_COURSE_ONLY)
  return()
endif()

if(GROEBNER_PROGRAM)
  add_subdirectory(src/cli)
  add_subdirectory(src/checker)
  add_subdirectory(doc/book/figures)
endif()
include(src/cmake/install.cmake)

if(GROEBNER_TESTS)
  enable_testing()
  find_package(GTest REQUIRED)
  include(GoogleTest)
  add_subdirectory(examples)
  add_subdirectory(tests)
  add_subdirectory(property)
endif()
