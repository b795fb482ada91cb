# Settings that every target of the project shares.

include(${CMAKE_CURRENT_LIST_DIR}/trusted.cmake)

# Boost.Multiprecision takes longer to compile than most files here, so a folder is one unit.
# Two files of a folder therefore can't give their private helpers the same name.
function(groebner_compile_by_folder target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  list(FILTER sources INCLUDE REGEX "[.]cpp$")
  foreach(source ${sources})
    cmake_path(NORMAL_PATH source OUTPUT_VARIABLE group)
    cmake_path(GET group PARENT_PATH group)
    cmake_path(GET group FILENAME group)
    if(source MATCHES ${groebner_trusted})
      string(APPEND group _trusted)
    endif()
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP "of_${group}")
  endforeach()
endfunction()

function(groebner_target target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wconversion
                         $<$<BOOL:${GROEBNER_WERROR}>:-Werror>
                         # GCC 12 reports overlaps inside std::string that aren't there (bug 105329).
                         $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>
                         # Clang blames us for what std::stable_sort calls inside libstdc++ 12.
                         $<$<CXX_COMPILER_ID:Clang>:-Wno-deprecated-declarations>
                         # GCC takes every file of a unit for a header.
                         $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
  if(GROEBNER_UNITY)
    groebner_compile_by_folder(${target})
  endif()
  if(GROEBNER_SANITIZE)
    target_compile_definitions(${target} PRIVATE GROEBNER_SANITIZED)
    target_compile_options(${target} PRIVATE -fsanitize=${GROEBNER_SANITIZE} -fno-sanitize-recover=all)
    target_link_options(${target} PUBLIC -fsanitize=${GROEBNER_SANITIZE})
  endif()
endfunction()

# Sets `variable` to the C++ files under the given folders, so that a new module needs no edit here.
function(groebner_sources variable)
  list(TRANSFORM ARGN APPEND /*.cpp OUTPUT_VARIABLE patterns)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
  set(${variable} ${sources} PARENT_SCOPE)
endfunction()
