# groebner-verify links the object files named here and no library of the project. If the checker
# came to call the course's orders, polynomials or division, this target would fail to link.
set(fields field gaussian monomial prime residue scalar)
set(expressions budget decode expansion expression greek lexer name notation number pitfalls place
    product suggestion token unicode variable_list variables)
list(JOIN fields | fields)
list(JOIN expressions | expressions)
set(trusted "/(algebra/(${fields})|text/(${expressions})|certificate/check/[a-z_]+)[.]cpp")

add_executable(groebner_checker main.cpp
  "$<FILTER:$<TARGET_OBJECTS:groebner_course>,INCLUDE,${trusted}>"
  "$<FILTER:$<TARGET_OBJECTS:groebner>,INCLUDE,${trusted}>")
set_target_properties(groebner_checker PROPERTIES
  OUTPUT_NAME groebner-verify DISABLE_PRECOMPILE_HEADERS ON)
groebner_target(groebner_checker)
target_include_directories(groebner_checker PRIVATE ..)
target_link_libraries(groebner_checker PRIVATE groebner::gmp groebner::utf8proc)
install(TARGETS groebner_checker)

# So the program is never built with a checker that has lost its independence.
add_dependencies(groebner_program groebner_checker)
