cmake_minimum_required(VERSION 3.20)
project(minimal_states LANGUAGES CXX)

# With -DAFTOOLS_URL=... the library is fetched and built; without, an installed one is used.
if(AFTOOLS_URL)
  set(AFTOOLS_TAG main CACHE STRING "The branch, tag or commit to fetch")
  include(FetchContent)
  FetchContent_Declare(aftools GIT_REPOSITORY "${AFTOOLS_URL}" GIT_TAG "${AFTOOLS_TAG}")
  FetchContent_MakeAvailable(aftools)
else()
  find_package(libauto REQUIRED)
endif()

add_executable(minimal_states main.cpp)
target_link_libraries(minimal_states PRIVATE libauto::libauto)
