# Read by cpack once for each generator. The tarball holds the tools only, under one top folder.
if(CPACK_GENERATOR STREQUAL "TGZ")
  list(TRANSFORM CPACK_INSTALL_CMAKE_PROJECTS REPLACE "^ALL$" "tools")
endif()
