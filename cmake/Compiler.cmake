# How the project's own targets are compiled.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# As distributions build, so that the benchmarks time what users get.
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

find_program(AFTOOLS_CCACHE ccache)
if(top_level AND AFTOOLS_CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  set(CMAKE_CXX_COMPILER_LAUNCHER "${AFTOOLS_CCACHE}")
endif()

# Scores must round alike on every processor, hence no fused multiply-add.
add_compile_options(-Wall -Wextra -Wno-missing-field-initializers -ffp-contract=off
                    -ffunction-sections -fdata-sections)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # GCC 12 reports these inside std::string, std::vector and std::variant for correct code.
  add_compile_options(-Wno-restrict -Wno-maybe-uninitialized -Wno-stringop-overflow -Wno-array-bounds
                      -Wno-free-nonheap-object)
  # It takes the sources of a unity build for headers.
  add_compile_options(-Wno-subobject-linkage)
endif()
if(AFTOOLS_WERROR)
  add_compile_options(-Werror)
endif()
if(AFTOOLS_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()
if(AFTOOLS_SANITIZE OR AFTOOLS_FUZZ)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS
                      -DAFTOOLS_SANITIZED)
  add_link_options(-fsanitize=address,undefined)
  set(AFTOOLS_STATIC OFF)
endif()

# Adds every .cpp file under the given folders to a target, with a unity group for each folder.
function(aftools_add_sources target)
  list(TRANSFORM ARGN APPEND "/*.cpp" OUTPUT_VARIABLE patterns)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
  foreach(source IN LISTS sources)
    get_filename_component(folder "${source}" DIRECTORY)
    file(RELATIVE_PATH folder "${PROJECT_SOURCE_DIR}" "${folder}")
    string(MAKE_C_IDENTIFIER "${folder}" group)
    set_source_files_properties("${source}" PROPERTIES UNITY_GROUP "${group}")
  endforeach()
  target_sources(${target} PRIVATE ${sources})
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${AFTOOLS_UNITY} UNITY_BUILD_MODE GROUP)
endfunction()
