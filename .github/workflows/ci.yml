name: CI
on: [push, pull_request]
permissions:
  contents: read
jobs:
  ci:
    runs-on: ubuntu-latest
    container:
      image: python:3.11-bookworm # Debian, for its Chromium and Coq packages
      options: --privileged # .ci/bare mounts /proc in the system that it makes
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v6
      - run: bash .ci/run
      - if: always() && hashFiles('build/audit.md') != ''
        run: cat build/audit.md >> "$GITHUB_STEP_SUMMARY"
      - if: always()
        uses: actions/upload-artifact@v7
        with:
          name: audit-report
          path: build/audit.*

  bare:
    strategy:
      fail-fast: false
      matrix:
        suite: [bookworm, trixie, sid]
    continue-on-error: ${{ matrix.suite == 'sid' }} # unstable moves, so it is no part of the gate
    runs-on: ubuntu-latest
    container:
      image: python:3.11-bookworm
      options: --privileged
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v6
      - run: bash .ci/bare ${{ matrix.suite }} user 'make audit' root 'make kernel test'

  other-systems:
    strategy:
      fail-fast: false
      matrix:
        system: [windows-latest, macos-latest]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      - run: python make.py audit
      - run: python make.py quick
