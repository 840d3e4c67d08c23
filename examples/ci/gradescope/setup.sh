#!/usr/bin/env bash
# Gradescope runs this once, as it builds the autograder's image.
set -euo pipefail

# Write the address of the aftools tarball after the dash.
AFTOOLS_URL=${AFTOOLS_URL:-}

cd "$(dirname "$0")"
command -v curl >/dev/null || { apt-get update && apt-get install -y curl; }
mkdir -p aftools
curl -fsSL "${AFTOOLS_URL:?is not set}" | tar -xz -C aftools --strip-components=1
