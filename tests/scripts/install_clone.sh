#!/usr/bin/env bash
# Another project fetches the last commit from a git URL and builds it, with Clang if there is one and without the
# tests' packages. The tools are then installed from that clone.
# shellcheck source=tests/scripts/common.sh
source "$(dirname "$0")/common.sh"
skip_without git
commit=$(git -C "$source_folder" rev-parse HEAD) || { echo "skipped: not a git checkout" && exit 77; }

if has clang++; then export CXX=clang++; fi
if has ninja; then export CMAKE_GENERATOR=Ninja; fi
cp -r "$source_folder/examples/library" library
cmake -S library -B build -DAFTOOLS_URL="file://$source_folder" -DAFTOOLS_TAG="$commit" \
  -DAFTOOLS_TOOLS=ON -DAFTOOLS_INSTALL=ON -DCMAKE_DISABLE_FIND_PACKAGE_GTest=ON --no-warn-unused-cli >/dev/null
cmake --build build --parallel 2 >build.log || fail "$(tail -n 40 build.log)"
check_library_example build/minimal_states
cmake --install build --prefix prefix >/dev/null
check_pipeline prefix/bin
