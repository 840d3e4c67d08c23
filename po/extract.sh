#!/usr/bin/env bash
# Prints the messages in the sources as a gettext template. To bring a catalogue up to date:
#   po/extract.sh | msgmerge --no-wrap --no-fuzzy-matching --update --backup=none po/es.po -
set -euo pipefail
cd "$(dirname "$0")/.."
find libauto formats tools -name '*.[ch]pp' | LC_ALL=C sort |
  xgettext --files-from=- --output=- --c++ --from-code=UTF-8 --no-wrap --no-location \
    --keyword --keyword=tr --keyword=msg --keyword=trn:1,2
