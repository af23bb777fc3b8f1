# GitHub starts no workflow for a pull request that is closed while it has conflicts. This removes what that leaves.
name: Sweep previews

on:
  schedule:
    - cron: "17 3 * * *"
  workflow_dispatch:

permissions:
  contents: read
  deployments: write
  pull-requests: write

concurrency:
  group: preview-sweep

jobs:
  sweep:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: OWNER/slipway@v1
        with:
          command: sweep
          ssh-key: ${{ secrets.PREVIEW_SSH_KEY }}
          known-hosts: ${{ vars.KNOWN_HOSTS }}
