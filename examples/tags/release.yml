name: Release

on:
  # Or, to deploy each tag as it is pushed: push: { tags: ["v*"] }
  release:
    # A pre-release is skipped. To deploy one when it is promoted to a release, write `released` here.
    types: [published]

permissions:
  contents: read
  deployments: write

concurrency:
  group: deploy-production
  queue: max

jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: OWNER/slipway@v1
        with:
          ssh-key: ${{ secrets.SSH_KEY }}
          known-hosts: ${{ vars.KNOWN_HOSTS }}
