# libauto/ and formats/ build into the one library.

# The message catalogues are compiled in, so that no locale has to be installed.
file(GLOB catalogues CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/po/*.po")
set(catalogue_entries "")
foreach(catalogue IN LISTS catalogues)
  get_filename_component(language "${catalogue}" NAME_WE)
  file(READ "${catalogue}" text)
  string(APPEND catalogue_entries "{\"${language}\", R\"catalogue(${text})catalogue\"},\n")
endforeach()
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${catalogues})
configure_file(cmake/catalogues.cpp.in generated/catalogues.cpp @ONLY)

add_library(libauto STATIC "${PROJECT_BINARY_DIR}/generated/catalogues.cpp")
add_library(libauto::libauto ALIAS libauto)
aftools_add_sources(libauto "${PROJECT_SOURCE_DIR}/libauto" "${PROJECT_SOURCE_DIR}/formats")
set_target_properties(libauto PROPERTIES OUTPUT_NAME auto)
target_compile_features(libauto PUBLIC cxx_std_20)
target_compile_definitions(libauto PRIVATE FMT_HEADER_ONLY)
target_include_directories(libauto PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>"
                           INTERFACE "$<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/include>")
target_include_directories(libauto SYSTEM PRIVATE ${AFTOOLS_INCLUDES})
# The installed package finds these again, in libautoConfig.cmake.
foreach(library IN LISTS AFTOOLS_LIBRARIES)
  target_link_libraries(libauto PRIVATE "$<BUILD_INTERFACE:${library}>")
endforeach()

# To its users, formats/ is <libauto/formats/...>.
include(cmake/PublicHeaders.cmake)
foreach(header IN LISTS AFTOOLS_PUBLIC_FORMATS_HEADERS)
  file(READ "${PROJECT_SOURCE_DIR}/formats/${header}.hpp" text)
  string(REPLACE "#include \"formats/" "#include \"libauto/formats/" text "${text}")
  file(CONFIGURE OUTPUT "include/libauto/formats/${header}.hpp" CONTENT "@text@" @ONLY)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "formats/${header}.hpp")
endforeach()
