# What `cmake --install` puts in place, and the package that find_package(groebner) reads.
include(CMakePackageConfigHelpers)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/groebner)
find_package(Boost CONFIG REQUIRED)

install(TARGETS groebner groebner_course EXPORT groebner-targets)
install(DIRECTORY src/groebner TYPE INCLUDE FILES_MATCHING PATTERN *.hpp PATTERN command_line EXCLUDE)
install(EXPORT groebner-targets NAMESPACE groebner:: DESTINATION ${package_dir})

write_basic_package_version_file(groebner-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES src/cmake/groebner-config.cmake src/cmake/dependencies.cmake
              ${PROJECT_BINARY_DIR}/groebner-config-version.cmake
        DESTINATION ${package_dir})

# The notices of what is linked or compiled in, as Debian ships them. doc/notices.md has the list.
install(FILES doc/notices.md DESTINATION ${CMAKE_INSTALL_DOCDIR} RENAME copyright)
foreach(package libboost-dev libgmp-dev libflint-dev libflint-arb-dev libutf8proc-dev libcli11-dev
                nlohmann-json3-dev ocaml libzarith-ocaml-dev libcoq-stdlib libcoq-mathcomp-ssreflect)
  if(package STREQUAL libboost-dev)  # which only points to the package of one version
    set(package libboost${Boost_VERSION_MAJOR}.${Boost_VERSION_MINOR}-dev)
  endif()
  if(EXISTS /usr/share/doc/${package}/copyright)
    file(REAL_PATH /usr/share/doc/${package}/copyright notice)
    install(FILES ${notice} DESTINATION ${CMAKE_INSTALL_DOCDIR}/notices RENAME ${package}.txt)
  endif()
endforeach()

install(FILES README.md TYPE DOC)
file(GLOB manual doc/*.md doc/*.svg doc/*.png)
install(FILES ${manual} DESTINATION ${CMAKE_INSTALL_DOCDIR}/doc)
install(DIRECTORY examples TYPE DOC)
install(DIRECTORY build/book TYPE DOC OPTIONAL)

if(GROEBNER_PROGRAM)
  set(generated ${PROJECT_BINARY_DIR}/src/cli)
  install(TARGETS groebner_program groebner_checker)
  # ./run proofs builds this one, where it can.
  install(PROGRAMS ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/groebner-verify-formal TYPE BIN OPTIONAL)
  foreach(program groebner groebner-verify groebner-verify-formal)
    install(FILES ${generated}/groebner.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 RENAME ${program}.1)
  endforeach()
  install(FILES ${generated}/groebner DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
  install(FILES ${generated}/_groebner DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/vendor-completions)
  install(FILES ${generated}/groebner.fish DESTINATION ${CMAKE_INSTALL_DATADIR}/fish/vendor_completions.d)
endif()
