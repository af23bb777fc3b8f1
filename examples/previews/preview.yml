name: Preview

on:
  pull_request:
    # `labeled` and `unlabeled` are needed only if the manifest has `previews.label`.
    types: [opened, reopened, synchronize, closed, labeled, unlabeled]

permissions:
  contents: read
  deployments: write
  pull-requests: write

# By number, because the ref becomes the base branch once a pull request is merged.
# Without `queue`, a new label would cancel the push or the closing that is waiting.
concurrency:
  group: preview-${{ github.event.pull_request.number }}
  queue: max

jobs:
  preview:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          # The default is a merge commit, whose deployment would not show on the pull request.
          ref: ${{ github.event.pull_request.head.sha }}
          persist-credentials: false
      - uses: OWNER/slipway@v1
        with:
          ssh-key: ${{ secrets.PREVIEW_SSH_KEY }}
          known-hosts: ${{ vars.KNOWN_HOSTS }}
