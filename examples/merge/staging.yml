name: Staging

on:
  push:
    branches: [main]
  pull_request:
    types: [labeled, unlabeled, synchronize, closed, reopened]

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
