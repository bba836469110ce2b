# For a manager with only a browser: Actions → Freeze → Run workflow.
name: Freeze

on:
  workflow_dispatch:
    inputs:
      edition:
        description: The edition to make final, like nmd/2026
        required: true
        type: string
      accept:
        description: Accept changes to results that are already final
        type: boolean
        default: false

permissions: {}

concurrency:
  group: freeze

env:
  VETTA_LANGUAGE: en # it, fr, de or en

defaults:
  run:
    shell: bash

jobs:
  freeze:
    name: Freeze the results
    runs-on: ubuntu-latest
    permissions:
      contents: write # to commit the frozen results
      actions: write # to start the build, which a workflow's own push does not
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
      - name: Freeze
        env:
          EDITION: ${{ inputs.edition }}
          ACCEPT: ${{ inputs.accept && '--accept' || '--no-accept' }}
        run: |
          vetta freeze "$ACCEPT" -- "$EDITION"
          git add logs
          git diff --cached --quiet ||
            git -c user.name="$GITHUB_ACTOR" -c user.email="$GITHUB_ACTOR@users.noreply.github.com" \
              commit --message "Freeze $EDITION"
      - name: Push and publish
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          gh auth setup-git
          git push
          gh workflow run results.yml
