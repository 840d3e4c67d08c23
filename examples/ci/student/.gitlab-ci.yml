# Checks the answers at every push. The feedback is in the job's log and in the pipeline's Tests tab.
# The teacher sets the variable AFTOOLS_URL, for the whole group, to the address of the aftools tarball.
check:
  image: buildpack-deps:stable-curl
  script:
    - mkdir -p .aftools && curl -fsSL "${AFTOOLS_URL:?is not set}" | tar -xz -C .aftools --strip-components=1
    - .aftools/bin/afgrade exercises . --student "$GITLAB_USER_LOGIN" -t junit > .aftools/report.xml || test $? = 1
    - .aftools/bin/afgrade exercises . --student "$GITLAB_USER_LOGIN"
  artifacts:
    when: always
    reports:
      junit: .aftools/report.xml
