#!/usr/bin/env bash
# Installs under a prefix and from the packages, and uses each as its users would.
# shellcheck source=tests/scripts/common.sh
source "$(dirname "$0")/common.sh"

prefix="$scratch/a prefix"
cmake --install "$build_folder" --prefix "$prefix" >/dev/null
check_pipeline "$prefix/bin"
for tool in $(tool_names); do
  for file in "man/man1/$tool.1" "man/es/man1/$tool.1" "bash-completion/completions/$tool" \
    "zsh/site-functions/_$tool" "fish/vendor_completions.d/$tool.fish"; do
    [[ -s $prefix/share/$file ]] || fail "$file is not installed"
  done
  grep -q "BR $tool (1)" "$prefix/share/man/man1/aftools.1" || fail "man aftools does not list $tool"
done
[[ -s $prefix/share/aftools/aftools.schema.json ]] || fail "the schema is not installed"
echo '(a+b)*abb' >abb.re
PATH="$prefix/bin:$PATH" make -s -f "$prefix/share/aftools/aftools.mk" abb.min.yaml
"$prefix/bin/afcmp" abb.min.yaml abb.re >/dev/null

# The public headers need no header that is not installed.
(cd "$prefix/include" && find libauto -name '*.hpp' | sort | sed 's/.*/#include <&>/') >headers.cpp
c++ -std=c++20 -fsyntax-only -I "$prefix/include" headers.cpp
cp -r "$source_folder/examples/library" library
cmake -S library -B library/build -DCMAKE_PREFIX_PATH="$prefix" >/dev/null
cmake --build library/build >/dev/null
check_library_example library/build/minimal_states

cpack --config "$build_folder/CPackConfig.cmake" -B packages -G TGZ >/dev/null
tar xf packages/aftools-*.tar.gz
check_pipeline "$(echo aftools-*/bin)"
if grep -q 'AFTOOLS_STATIC:BOOL=ON' "$build_folder/CMakeCache.txt" && has dpkg-deb; then
  file aftools-*/bin/dfamin | grep -q 'statically linked' || fail "the programs in the tarball are not static"
fi

if has dpkg-deb; then
  cpack --config "$build_folder/CPackConfig.cmake" -B packages -G DEB >/dev/null
  [[ $(dpkg-deb -f packages/aftools_*.deb Recommends) == graphviz ]] || fail "Graphviz is not recommended"
  dpkg-deb -x packages/aftools_*.deb root
  check_pipeline root/usr/bin
fi
