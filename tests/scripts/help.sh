#!/usr/bin/env bash
# Runs the examples in every tool's help, and has each shell and man read what the tools generate for them.
# shellcheck source=tests/scripts/common.sh
source "$(dirname "$0")/common.sh"
export PATH="$build_folder/bin:$PATH"
cp -r "$source_folder/examples" examples

for tool in $(tool_names); do
  [[ $("$tool" --version) == "$tool (aftools) "* ]] || fail "$tool --version"
  [[ $("$tool" --lang es --help) == Uso:* ]] || fail "$tool has no help in Spanish"
  "$tool" --help | sed -n '/^Examples:/,$s/^  \([^#]\)/\1/p' >commands
  [[ -s commands ]] || fail "$tool has no example"
  while IFS= read -r command; do
    echo "\$ $command"
    bash -c "$command" </dev/null 2>&1 || echo "[exit $?]"
  done <commands >>printed

  "$tool" --help-as bash >completion
  # shellcheck disable=SC2016
  [[ $(bash -c 'source completion; "_$1" "$1" --max-sta ""; echo "${COMPREPLY[@]}"' - "$tool") == --max-states ]] ||
    fail "$tool: bash does not complete an option"
  if has zsh; then "$tool" --help-as zsh | zsh -n; fi
  if has fish; then "$tool" --help-as fish | fish --no-execute; fi
  if has groff; then
    [[ -z $("$tool" --help-as man --lang es | groff -k -man -Tutf8 -z -wall 2>&1) ]] || fail "$tool: groff warns"
  fi
done

# After a change to an example: AFTOOLS_UPDATE=1 ctest -R help, and read the difference in git.
expected="$source_folder/tests/scripts/help_examples.txt"
if [[ -n ${AFTOOLS_UPDATE:-} ]]; then cp printed "$expected"; fi
diff -u "$expected" printed
