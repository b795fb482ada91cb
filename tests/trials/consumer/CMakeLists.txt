# Somebody else's project, which fetches groebner from the git repository at URL.
cmake_minimum_required(VERSION 3.22)
project(consumer LANGUAGES CXX)

include(FetchContent)
FetchContent_Declare(groebner GIT_REPOSITORY ${URL} GIT_TAG main)
FetchContent_MakeAvailable(groebner)

if(GROEBNER_COURSE_ONLY)
  add_executable(my_program ${groebner_SOURCE_DIR}/examples/course_only.cpp)
  target_link_libraries(my_program PRIVATE groebner::course)
else()
  add_executable(my_program ${groebner_SOURCE_DIR}/examples/first_program.cpp)
  target_link_libraries(my_program PRIVATE groebner::groebner)
endif()
