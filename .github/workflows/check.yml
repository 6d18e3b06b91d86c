# Runs the suite in a Debian container, and keeps its reports. To run it in your own repository, add
# `with: {repository: OWNER/cutseq}` to the checkout.
name: check
on: [push, pull_request]
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 40
    env:
      LC_ALL: C.UTF-8
    steps:
      - uses: actions/checkout@v4
      - run: ./check test coverage
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: reports
          path: |
            build/release/junit.xml
            build/coverage/lines.info
            build/coverage/html
