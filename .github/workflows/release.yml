# A tag such as v0.1.0 drafts a release with a binary and a wheel for each system. A manual run only builds them.
name: Release

on:
  push:
    tags: ["v[0-9]*"]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: release-${{ github.ref }}
  cancel-in-progress: false

defaults:
  run:
    shell: bash

env:
  RUSTUP_TOOLCHAIN: "1.95"

jobs:
  check:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile default
      - name: The tag is the crate's version
        if: github.ref_type == 'tag'
        run: grep -Fx "version = \"${GITHUB_REF_NAME#v}\"" Cargo.toml
      - run: .ci/licences --check
      # It also writes the notices.
      - run: .ci/run
      - uses: actions/upload-artifact@v4
        with:
          name: notices
          path: THIRD-PARTY-NOTICES.txt

  build:
    needs: check
    strategy:
      matrix:
        include:
          # An old Ubuntu, so that the binary asks for an old C library. maturin names the manylinux that it meets.
          - {target: x86_64-unknown-linux-gnu, runner: ubuntu-22.04}
          - {target: aarch64-unknown-linux-gnu, runner: ubuntu-22.04-arm}
          - {target: aarch64-apple-darwin, runner: macos-15}
          - {target: x86_64-apple-darwin, runner: macos-15-intel}
          # A static C runtime, so that nothing else need be installed.
          - {target: x86_64-pc-windows-msvc, runner: windows-2022, ending: .exe, flags: -C target-feature=+crt-static}
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 90
    env:
      TARGET: ${{ matrix.target }}
      BINARY: target/${{ matrix.target }}/release/wallbook${{ matrix.ending }}
      NAME: wallbook-${{ matrix.target }}
      RUSTFLAGS: ${{ matrix.flags }}
    steps:
      - name: Embed the same bytes on every system
        run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/download-artifact@v4
        with:
          name: notices
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --target "$TARGET"
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - run: pip install maturin==1.16.0
      - name: Build the binary, and the wheel that holds it
        run: maturin build --release --target "$TARGET" --compatibility pypi --out .
      - run: .ci/install-check wallbook-*.whl
      - run: .ci/smoke-test "$BINARY" trial
      - run: .ci/archive "$BINARY" THIRD-PARTY-NOTICES.txt "$NAME"
      - if: runner.os == 'Windows'
        run: 7z a "$NAME.zip" "$NAME"
      - if: runner.os != 'Windows'
        run: tar -czf "$NAME.tar.gz" "$NAME"
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ env.NAME }}
          path: |
            ${{ env.NAME }}.*
            wallbook-*.whl
          if-no-files-found: error

  release:
    needs: build
    if: github.ref_type == 'tag'
    runs-on: ubuntu-24.04
    timeout-minutes: 10
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          pattern: wallbook-*
          merge-multiple: true
      - run: sha256sum wallbook-* > SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" --draft --verify-tag --generate-notes wallbook-* SHA256SUMS
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
