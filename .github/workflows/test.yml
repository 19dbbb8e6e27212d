name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    name: ${{ matrix.os }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    env:
      # The host suite then runs on the newest desktop VS Code.
      SLK_VSCODE: download
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          # The code-server of the workbench suite runs on no other major version.
          node-version: 20
          cache: npm

      - name: Lint, check the types and test, on a virtual screen
        if: runner.os == 'Linux'
        run: xvfb-run --auto-servernum .ci/run

      - name: Test
        if: runner.os == 'macOS'
        run: npm test

      - name: Test, without the parts that need code-server, which does not run on Windows
        if: runner.os == 'Windows'
        shell: bash
        run: npm test -- unit compatibility/releases package host

      - name: Keep the screenshots
        if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: screenshots-${{ matrix.os }}
          path: .test-output/screenshots
          include-hidden-files: true
          if-no-files-found: ignore
