# Tests every push on three systems. A tag such as v0.2.0 also makes a release and publishes the site.
name: Build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - if: runner.os == 'Linux'
        run: .ci/run
      - if: runner.os != 'Linux'
        run: dotnet test

  release:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: test
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - name: Check that the tag is the version
        run: test "$GITHUB_REF_NAME" = "v$(dotnet msbuild src/Tiebar.Cli -getProperty:Version)"
      - run: .ci/downloads artifacts
      - run: gh release create "$GITHUB_REF_NAME" artifacts/* --title "Tiebar $GITHUB_REF_NAME" --notes-file docs/upgrading.md
        env:
          GH_TOKEN: ${{ github.token }}
      - run: unzip -q artifacts/*-site.zip -d site
      - uses: actions/upload-pages-artifact@v3
        with:
          path: site

  site:
    needs: release
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.page_url }}
    steps:
      - id: pages
        uses: actions/deploy-pages@v4
