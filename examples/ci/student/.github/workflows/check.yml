# Checks the answers at every push, and writes what is wrong beside each file.
# The teacher sets the variable AFTOOLS_URL, for the whole organisation, to the address of the aftools tarball.
name: Check the answers
on: [push, workflow_dispatch]
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    env:
      AFTOOLS_URL: ${{ vars.AFTOOLS_URL }}
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - name: Get aftools
        run: mkdir -p .aftools && curl -fsSL "${AFTOOLS_URL:?is not set}" | tar -xz -C .aftools --strip-components=1
      - name: Grade
        run: .aftools/bin/afgrade exercises . --student "$GITHUB_ACTOR" -t github
