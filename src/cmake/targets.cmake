# Settings that every target of the project shares.

function(groebner_target target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wconversion
                         $<$<BOOL:${GROEBNER_WERROR}>:-Werror>
                         # GCC 12 reports overlaps inside std::string that aren't there (bug 105329).
                         $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)
  # Boost.Multiprecision takes longer to parse than most files here take to compile.
  target_precompile_headers(${target} PRIVATE
    <algorithm> <functional> <map> <memory> <optional> <set> <string> <variant> <vector>
    "$<IF:$<BOOL:${GROEBNER_COURSE_ONLY}>,<boost/multiprecision/cpp_int.hpp$<ANGLE-R>,<boost/multiprecision/gmp.hpp$<ANGLE-R>>")
endfunction()

# Sets `variable` to the C++ files under the given folders, so that a new module needs no edit here.
function(groebner_sources variable)
  list(TRANSFORM ARGN APPEND /*.cpp OUTPUT_VARIABLE patterns)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
  set(${variable} ${sources} PARENT_SCOPE)
endfunction()
