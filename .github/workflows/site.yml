name: Test and publish

on:
  pull_request:
  push:
    branches: [main]

permissions: {}

concurrency:
  group: site-${{ github.ref }}

jobs:
  test:
    name: Test
    runs-on: ubuntu-latest
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 2
          persist-credentials: false
      - uses: actions/setup-python@v7
        with:
          python-version: "3.11"
          cache: pip
      - run: bash .ci/run
      - name: Mark the problems in the logs
        run: .venv/bin/vetta check --format github
      - name: Show what moves
        if: github.event_name == 'pull_request'
        run: .venv/bin/vetta diff HEAD~1 --format markdown >> "$GITHUB_STEP_SUMMARY"

  other-systems:
    name: Test on ${{ matrix.system }}
    strategy:
      fail-fast: false
      matrix:
        system: [windows-latest, macos-latest]
    runs-on: ${{ matrix.system }}
    permissions:
      contents: read
    defaults:
      run:
        shell: bash
    env:
      PYTHONUTF8: "1"
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-python@v7
        with:
          python-version: "3.12"
          cache: pip
      - run: python -m pip install -c requirements.txt -e '.[dev]'
      - run: python -m pytest -n auto tests/radio tests/readers tests/rules tests/judging tests/contests
      - run: vetta check && vetta build --log-check

  build:
    name: Build the site
    if: github.event_name == 'push'
    needs: test
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: read # to learn the site's address
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-python@v7
        with:
          python-version: "3.11"
          cache: pip
      - uses: actions/configure-pages@v6
        id: pages
        continue-on-error: true
      - name: Pages must be on
        if: steps.pages.outcome == 'failure'
        # A workflow's own token may not turn it on.
        run: |
          echo "::error::Open Settings → Pages and set Source to GitHub Actions; a free account needs a public repository. Then choose Re-run all jobs."
          exit 1
      - env:
          BASE_URL: ${{ steps.pages.outputs.base_url }}
        run: make site BUILD_OPTIONS="--base-url $BASE_URL"
      - uses: actions/upload-pages-artifact@v5
        with:
          path: site
          include-hidden-files: true # such as .well-known/

  deploy:
    name: Publish the site
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write # to publish
      id-token: write # to prove to Pages where the site comes from
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/deploy-pages@v5
        id: deployment
