# What `cmake --install` puts in place, and the package that find_package(groebner) reads.
include(CMakePackageConfigHelpers)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/groebner)

install(TARGETS groebner groebner_course EXPORT groebner-targets)
install(DIRECTORY src/groebner TYPE INCLUDE FILES_MATCHING PATTERN *.hpp)
install(EXPORT groebner-targets NAMESPACE groebner:: DESTINATION ${package_dir})

write_basic_package_version_file(groebner-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES src/cmake/groebner-config.cmake src/cmake/dependencies.cmake
              ${PROJECT_BINARY_DIR}/groebner-config-version.cmake
        DESTINATION ${package_dir})
