# groebner-verify links the files that trusted.cmake names, and no library of the project. If the
# checker came to call the course's orders, polynomials or division, this would fail to link.
set(trusted "${groebner_trusted}|/unity_[a-z_]*_trusted")

add_executable(groebner_checker main.cpp
  "$<FILTER:$<TARGET_OBJECTS:groebner_course>,INCLUDE,${trusted}>"
  "$<FILTER:$<TARGET_OBJECTS:groebner>,INCLUDE,${trusted}>")
set_target_properties(groebner_checker PROPERTIES OUTPUT_NAME groebner-verify)
groebner_target(groebner_checker)
target_include_directories(groebner_checker PRIVATE ..)
target_link_libraries(groebner_checker PRIVATE groebner::gmp groebner::utf8proc)

# So the program is never built with a checker that has lost its independence.
add_dependencies(groebner_program groebner_checker)
