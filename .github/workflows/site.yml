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
      - env:
          BASE_URL: ${{ steps.pages.outputs.base_url }}
        run: make site BUILD_OPTIONS="--base-url $BASE_URL"
      - uses: actions/upload-pages-artifact@v5
        with:
          path: site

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
