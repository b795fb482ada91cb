# Also a project of its own: copy this folder to start from an installed groebner.
cmake_minimum_required(VERSION 3.22)
project(groebner_examples LANGUAGES CXX)

if(PROJECT_IS_TOP_LEVEL)
  find_package(groebner REQUIRED)
endif()

add_executable(first_program first_program.cpp)
target_link_libraries(first_program PRIVATE groebner::groebner)
