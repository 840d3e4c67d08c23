# Every .cpp file in this folder is the main of one tool; the subfolders hold what they share.

set(Boost_USE_STATIC_LIBS ${AFTOOLS_STATIC})
find_package(Boost REQUIRED CONFIG COMPONENTS program_options)

add_library(aftools_cli STATIC)
aftools_add_sources(aftools_cli "${CMAKE_CURRENT_SOURCE_DIR}/cli" "${CMAKE_CURRENT_SOURCE_DIR}/commands" "${CMAKE_CURRENT_SOURCE_DIR}/kinds"
                    "${CMAKE_CURRENT_SOURCE_DIR}/grading")
target_compile_definitions(aftools_cli PRIVATE AFTOOLS_VERSION="${PROJECT_VERSION}")
target_link_libraries(aftools_cli PUBLIC libauto PRIVATE Boost::program_options)

if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  target_link_options(aftools_cli INTERFACE -Wl,--gc-sections)
  if(AFTOOLS_STATIC AND NOT "${AFTOOLS_LIBRARIES}" MATCHES "\\.so")
    target_link_options(aftools_cli INTERFACE -static)
  endif()
endif()

file(GLOB mains CONFIGURE_DEPENDS *.cpp)
foreach(main IN LISTS mains)
  get_filename_component(tool "${main}" NAME_WE)
  add_executable(${tool} "${main}")
  target_link_libraries(${tool} PRIVATE aftools_cli)
  set_target_properties(${tool} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
  list(APPEND tools ${tool})
endforeach()
add_custom_target(programs DEPENDS ${tools})
set(AFTOOLS_TOOL_NAMES ${tools} PARENT_SCOPE)
