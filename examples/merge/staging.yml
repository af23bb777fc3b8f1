name: Staging

on:
  push:
    branches: [main]
  pull_request:
    # `edited` is for a change of the base branch.
    types: [labeled, unlabeled, synchronize, closed, reopened, edited]
  # GitHub starts no run for a pull request that has conflicts. When one is closed, "Run workflow" takes it off the stage.
  workflow_dispatch:

permissions:
  contents: read
  deployments: write
  pull-requests: write

concurrency:
  group: deploy-staging
  queue: max

jobs:
  staging:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          # Slipway merges the pull requests into this.
          ref: main
          persist-credentials: false
      - uses: OWNER/slipway@v1
        with:
          stage: staging
          ssh-key: ${{ secrets.SSH_KEY }}
          known-hosts: ${{ vars.KNOWN_HOSTS }}
