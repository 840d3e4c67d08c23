# shellcheck shell=bash
# What the script tests share. Their one argument is the build folder; they run in a scratch folder.
set -euo pipefail
export LC_ALL=C.UTF-8
source_folder=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
build_folder=$(cd "$1" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
export source_folder build_folder

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

has() { command -v "$1" >/dev/null; }

skip_without() {
  has "$1" || { echo "skipped: needs $1" && exit 77; }
}

tool_names() { find "$source_folder/tools" -maxdepth 1 -name '*.cpp' -exec basename {} .cpp \; | sort; }

# The main pipeline, with only the tools in the given folder.
check_pipeline() {
  "$1/re2nfa" '(a+b)*abb' | "$1/nfa2dfa" | "$1/dfamin" | "$1/afconv" -t table >minimal.txt
  "$1/afcmp" minimal.txt -e '(a+b)*abb' | grep -qx equal || fail "the pipeline in $1 changes the language"
  "$1/afstat" minimal.txt --require minimal,max-states=4 >/dev/null || fail "the pipeline in $1 does not minimise"
}

check_library_example() {
  [[ $("$1" '(a+b)*a(a+b)') == "4 states"* ]] || fail "$1 gives a wrong result"
}
