#!/usr/bin/env bash
# Fuzzes each reader for some seconds: tests/fuzz/run.sh SECONDS [FORMAT...]. Needs Clang, and the tools in build/bin.
# "any" is the telling of formats by content. Findings are left in build-fuzz/findings/.
set -euo pipefail
cd "$(dirname "$0")/../.."
seconds=${1:?the seconds for each format}
formats=("${@:2}")
((${#formats[@]})) || formats=(any yaml table delta regex equations grammar jff dot att mata hoa code pairs bb morphett tmio words pairs)

cmake -B build-fuzz -G Ninja --log-level=WARNING -DCMAKE_CXX_COMPILER=clang++ -DCMAKE_BUILD_TYPE=Fuzz \
  -DCMAKE_CXX_FLAGS='-O1 -gline-tables-only' -DAFTOOLS_FUZZ=ON -DAFTOOLS_TOOLS=OFF -DAFTOOLS_INSTALL=OFF
cmake --build build-fuzz --target fuzz_readers
mkdir -p build-fuzz/findings

status=0
for format in "${formats[@]}"; do
  # The seeds are the project's own files, as they are and as the format writes them.
  corpus=build-fuzz/corpus/$format
  mkdir -p "$corpus"
  while IFS= read -r file; do
    cp "$file" "$corpus/"
    build/bin/afconv "$file" -t "$format" -o "$corpus/$(basename "$file").converted" 2>/dev/null || true
  done < <(find tests/fixtures examples -type f -size -8k)
  sed 's/⇥/\t/g' tests/table/typed/*.txt | awk -v to="$corpus/typed-" '/^%% / { close(to n); ++n; next } { print > (to n) }'
  AFTOOLS_FUZZ_FORMAT=${format#any} build-fuzz/fuzz_readers "$corpus" -max_total_time="$seconds" -max_len=2048 \
    -timeout=10 -verbosity=0 -print_funcs=0 -print_final_stats=1 -artifact_prefix="build-fuzz/findings/$format-" || status=1
done
exit "$status"
