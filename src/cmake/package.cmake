# CPack: a .deb of all that is installed, and an archive of the source.
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_SOURCE_DIR}/build/package)
set(CPACK_PACKAGE_CONTACT "The groebner project")
set(CPACK_PACKAGE_DESCRIPTION
    "A program that computes Gröbner bases, shows its steps and proves its answers,
with its C++ library and a book on the theory.")
set(CPACK_STRIP_FILES ON)

set(CPACK_GENERATOR DEB)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Only a program that links the library needs these.
set(CPACK_DEBIAN_PACKAGE_SUGGESTS
    "libboost-dev, libgmp-dev, libutf8proc-dev, libflint-dev, libflint-arb-dev")

set(CPACK_SOURCE_GENERATOR TGZ)
set(CPACK_SOURCE_PACKAGE_FILE_NAME groebner-${PROJECT_VERSION})
# The patterns meet whole paths, and the checkout may itself lie in a folder named build.
string(REGEX REPLACE "[][^$.*+?|()\\]" "\\\\\\0" checkout ${PROJECT_SOURCE_DIR})
set(CPACK_SOURCE_IGNORE_FILES
    "^${checkout}/(build|[.]git|[.]cache|[.]mypy_cache|CMakeUserPresets[.]json)(/|$)" "/__pycache__/")

include(CPack)
