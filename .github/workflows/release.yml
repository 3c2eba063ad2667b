# Builds the downloads for each platform, and drafts a release of them when a tag is pushed.
name: release
on:
  push:
    tags: ["v*"]
  workflow_dispatch:

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    defaults:
      run: { shell: bash }
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v6
        with: { distribution: temurin, java-version: "17", cache: maven }
      - uses: actions/setup-node@v6
        with: { node-version: "20" }
      - run: mvn -B verify -Prelease
      - run: distribution/try-release.sh
      - uses: actions/upload-artifact@v7
        with:
          name: ${{ matrix.os }}
          path: distribution/target/release

  draft:
    if: github.ref_type == 'tag'
    needs: build
    runs-on: ubuntu-latest
    permissions: { contents: write }
    steps:
      - uses: actions/download-artifact@v8
      # What runs anywhere is taken from the build on Linux.
      - run: >
          gh release create "$GITHUB_REF_NAME" --draft --repo "$GITHUB_REPOSITORY"
          ubuntu-latest/*.* ubuntu-latest/libraries/* windows-latest/*-win32-* macos-latest/*-darwin-*
        env:
          GH_TOKEN: ${{ github.token }}
