# Two components: `tools`, for people who run the programs, and `library`, for those who link libauto.

include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/libauto")
install(TARGETS libauto EXPORT libautoTargets ARCHIVE COMPONENT library
        INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(EXPORT libautoTargets NAMESPACE libauto:: DESTINATION "${package_folder}" COMPONENT library)
foreach(header IN LISTS AFTOOLS_PUBLIC_HEADERS)
  get_filename_component(folder "${header}" DIRECTORY)
  install(FILES "libauto/${header}.hpp" DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/libauto/${folder}" COMPONENT library)
endforeach()
foreach(header IN LISTS AFTOOLS_PUBLIC_FORMATS_HEADERS)
  get_filename_component(folder "libauto/formats/${header}" DIRECTORY)
  install(FILES "${PROJECT_BINARY_DIR}/include/libauto/formats/${header}.hpp"
          DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/${folder}" COMPONENT library)
endforeach()
configure_file(cmake/libautoConfig.cmake.in libautoConfig.cmake @ONLY)
write_basic_package_version_file(libautoConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES "${PROJECT_BINARY_DIR}/libautoConfig.cmake" "${PROJECT_BINARY_DIR}/libautoConfigVersion.cmake"
        DESTINATION "${package_folder}" COMPONENT library)

if(NOT AFTOOLS_TOOLS)
  return()
endif()

install(TARGETS ${AFTOOLS_TOOL_NAMES} RUNTIME COMPONENT tools)

# Each tool prints its own manual pages and completions.
set(help_files "")
function(aftools_install_help tool form language folder name)
  set(file "${PROJECT_BINARY_DIR}/generated/${tool}.${language}.${form}")
  add_custom_command(OUTPUT "${file}" COMMAND ${tool} --help-as ${form} --lang ${language} -o "${file}"
                     DEPENDS ${tool} COMMENT "" VERBATIM)
  install(FILES "${file}" DESTINATION "${folder}" RENAME "${name}" COMPONENT tools)
  set(help_files ${help_files} "${file}" PARENT_SCOPE)
endfunction()

# Debian's zsh looks for a package's completions in another folder than everyone else's.
foreach(tool IN LISTS AFTOOLS_TOOL_NAMES)
  aftools_install_help(${tool} man en "${CMAKE_INSTALL_MANDIR}/man1" ${tool}.1)
  aftools_install_help(${tool} man es "${CMAKE_INSTALL_MANDIR}/es/man1" ${tool}.1)
  aftools_install_help(${tool} bash en "${CMAKE_INSTALL_DATADIR}/bash-completion/completions" ${tool})
  aftools_install_help(${tool} fish en "${CMAKE_INSTALL_DATADIR}/fish/vendor_completions.d" ${tool}.fish)
  aftools_install_help(${tool} zsh en "${CMAKE_INSTALL_DATADIR}/zsh/site-functions" _${tool})
  install(FILES "${PROJECT_BINARY_DIR}/generated/${tool}.en.zsh" DESTINATION "${CMAKE_INSTALL_DATADIR}/zsh/vendor-completions"
          RENAME _${tool} COMPONENT tools)
endforeach()
add_custom_target(manual_pages ALL DEPENDS ${help_files})
install(FILES docs/aftools.1 DESTINATION "${CMAKE_INSTALL_MANDIR}/man1" COMPONENT tools)
install(FILES formats/aftools.schema.json examples/aftools.mk DESTINATION "${CMAKE_INSTALL_DATADIR}/aftools" COMPONENT tools)
set(documents "${CMAKE_INSTALL_DATADIR}/doc/aftools")
install(FILES README.md Makefile.examples DESTINATION "${documents}" COMPONENT tools)
install(DIRECTORY docs examples DESTINATION "${documents}" USE_SOURCE_PERMISSIONS COMPONENT tools)
