find_package(GTest QUIET)
find_package(Python3 QUIET COMPONENTS Interpreter)
if(NOT GTest_FOUND OR NOT Python3_FOUND)
  message(STATUS "The tests are left out: they need GoogleTest and Python 3")
  return()
endif()

set(AFTOOLS_SAMPLES "${PROJECT_SOURCE_DIR}/../shared/samples" CACHE PATH
    "A folder of other people's files to try the tools on; those tests are skipped without it")
set(environment "AFTOOLS_SOURCE=${PROJECT_SOURCE_DIR}" "AFTOOLS_SAMPLES=${AFTOOLS_SAMPLES}")
if(AFTOOLS_SANITIZE)
  list(APPEND environment AFTOOLS_SANITIZED=1)
endif()

# Optimising the tests themselves costs more time than it saves.
add_library(test_support STATIC)
aftools_add_sources(test_support "${CMAKE_CURRENT_SOURCE_DIR}/support")
target_link_libraries(test_support PUBLIC libauto GTest::gtest_main)
target_compile_options(test_support PUBLIC -O0)

# A test program for each folder that holds *_test.cpp files.
file(GLOB_RECURSE unit_tests CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *_test.cpp)
list(TRANSFORM unit_tests REPLACE "/.*" "" OUTPUT_VARIABLE areas)
list(REMOVE_DUPLICATES areas)
foreach(area IN LISTS areas)
  add_executable(${area}_test)
  aftools_add_sources(${area}_test "${CMAKE_CURRENT_SOURCE_DIR}/${area}")
  target_link_libraries(${area}_test PRIVATE test_support)
  add_test(NAME ${area} COMMAND ${area}_test --gtest_brief=1)
  set_tests_properties(${area} PROPERTIES ENVIRONMENT "${environment}" TIMEOUT 900)
endforeach()

# The commands in tests/cli/ and in the manual are run, and their output compared.
file(GLOB_RECURSE transcripts CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}"
     "${PROJECT_SOURCE_DIR}/tests/cli/*.md" "${PROJECT_SOURCE_DIR}/docs/*.md")
foreach(transcript IN LISTS transcripts ITEMS README.md)
  add_test(NAME ${transcript}
           COMMAND Python3::Interpreter "${CMAKE_CURRENT_SOURCE_DIR}/cli/transcript.py"
                   --bin "${PROJECT_BINARY_DIR}/bin" "${PROJECT_SOURCE_DIR}/${transcript}")
  set_tests_properties(${transcript} PROPERTIES ENVIRONMENT "${environment}" SKIP_RETURN_CODE 77 TIMEOUT 900)
endforeach()

function(aftools_script_test name script)
  add_test(NAME ${name} COMMAND bash "${CMAKE_CURRENT_SOURCE_DIR}/scripts/${script}" "${PROJECT_BINARY_DIR}")
  set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 1500)
endfunction()

aftools_script_test(catalogue catalogue.sh)
aftools_script_test(help help.sh)
if(NOT AFTOOLS_SANITIZE)
  aftools_script_test(install-package install_package.sh)
  aftools_script_test(install-clone install_clone.sh)
  set_tests_properties(install-clone PROPERTIES COST 1000)  # the longest starts first
endif()
