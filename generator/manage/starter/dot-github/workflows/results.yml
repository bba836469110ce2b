name: Results

on:
  pull_request:
  push:
    branches: [main]
  workflow_dispatch:

permissions: {}

concurrency:
  group: results-${{ github.ref }}

env:
  VETTA_LANGUAGE: en # it, fr, de or en

defaults:
  run:
    shell: bash

jobs:
  check:
    name: Check the logs
    if: github.event_name == 'pull_request'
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
          python-version: "3.12"
          cache: pip
      - name: Install Vetta
        run: python -m pip install -r requirements.txt
      - name: Mark the problems
        run: vetta check --format github
      - name: Show what moves
        if: ${{ !cancelled() }}
        # A pull request is checked out as a merge, whose first parent is main.
        run: vetta diff HEAD~1 --format markdown >> "$GITHUB_STEP_SUMMARY"

  build:
    name: Build the site
    if: github.event_name != 'pull_request' && github.ref == 'refs/heads/main'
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
          python-version: "3.12"
          cache: pip
      - name: Install Vetta
        run: python -m pip install -r requirements.txt
      - uses: actions/configure-pages@v6
        id: pages
        continue-on-error: true
      - name: Pages must be on
        if: steps.pages.outcome == 'failure'
        # A workflow's own token may not turn it on.
        run: |
          echo "::error::Open Settings → Pages and set Source to GitHub Actions; a free account needs a public repository. Then choose Re-run all jobs."
          exit 1
      - name: Mark the problems
        continue-on-error: true # an unread log does not hold up the others’ results
        run: vetta check --format github
      - name: Build
        env:
          BASE_URL: ${{ steps.pages.outputs.base_url }}
        run: vetta build --log-check --base-url "$BASE_URL"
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
