#!/usr/bin/env bash
# Every message has a translation in every catalogue, with the same placeholders, and no catalogue has others.
# shellcheck source=tests/scripts/common.sh
source "$(dirname "$0")/common.sh"
skip_without xgettext

"$source_folder/po/extract.sh" >messages.pot
for catalogue in "$source_folder"/po/*.po; do
  msgcmp "$catalogue" messages.pot 2>differences || true
  [[ ! -s differences ]] || fail "$(cat differences)"
  msgcat --no-wrap "$catalogue" | awk '
    function holes(line) { gsub(/\{\{/, "", line); return gsub(/\{[0-9]*\}/, "", line) }
    /^msgid/ { wanted = holes($0); english = $0 }
    /^msgstr( |\[1\] )"./ && holes($0) != wanted { print "placeholders differ: " english; bad = 1 }
    END { exit bad }'
done
