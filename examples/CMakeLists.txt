# Also a project of its own: copy this folder to start from an installed groebner.
cmake_minimum_required(VERSION 3.22)
project(groebner_examples LANGUAGES CXX)

if(PROJECT_IS_TOP_LEVEL)
  find_package(groebner REQUIRED)
endif()

foreach(example first_program cofactors certify solve course_only)
  add_executable(${example} ${example}.cpp)
  target_link_libraries(${example} PRIVATE groebner::groebner)
endforeach()
