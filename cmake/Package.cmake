# `cpack` in the build folder writes aftools_*.deb, libauto-dev_*.deb, and a tarball of the programs.

set(CPACK_GENERATOR TGZ DEB)
set(CPACK_PACKAGE_CONTACT "The aftools developers")
set(CPACK_PACKAGE_FILE_NAME "aftools-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR}")
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_PROJECT_CONFIG_FILE "${CMAKE_CURRENT_LIST_DIR}/PackageOptions.cmake")

set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_TOOLS_PACKAGE_NAME aftools)
set(CPACK_DEBIAN_TOOLS_PACKAGE_SECTION education)
set(CPACK_DEBIAN_TOOLS_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_TOOLS_PACKAGE_RECOMMENDS graphviz)
set(CPACK_DEBIAN_TOOLS_PACKAGE_SUGGESTS "make, texlive-latex-recommended, texlive-pictures")
set(CPACK_DEBIAN_TOOLS_DESCRIPTION "Convert, minimise, compare, draw, explain and grade automata and grammars.")
set(CPACK_DEBIAN_LIBRARY_PACKAGE_NAME libauto-dev)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_DEPENDS "libyaml-cpp-dev, libpugixml-dev, libutf8proc-dev, libmd-dev")
set(CPACK_DEBIAN_LIBRARY_PACKAGE_RECOMMENDS graphviz)
set(CPACK_DEBIAN_LIBRARY_DESCRIPTION "The C++ library behind the tools, with its headers and CMake package.")

include(CPack)
