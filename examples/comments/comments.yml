name: Comments

on:
  issue_comment:
    types: [created]

permissions:
  contents: read
  deployments: write
  pull-requests: write

jobs:
  order:
    # This only saves runner time. Slipway checks who has commented, and fetches the pull request itself.
    if: github.event.issue.pull_request && startsWith(github.event.comment.body, '/')
    concurrency:
      group: comments
      queue: max
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: OWNER/slipway@v1
        with:
          ssh-key: ${{ secrets.SSH_KEY }}
          known-hosts: ${{ vars.KNOWN_HOSTS }}
