groebner_sources(sources .)
add_executable(groebner_figures EXCLUDE_FROM_ALL ${sources})
groebner_target(groebner_figures)
target_compile_options(groebner_figures PRIVATE -O0)  # the time goes into compiling, not running
target_link_libraries(groebner_figures PRIVATE groebner)
