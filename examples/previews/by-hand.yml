name: Preview by hand

on:
  workflow_dispatch:
    inputs:
      pr:
        description: The pull request's number
        required: true
      command:
        description: Deploy its preview, or remove it
        type: choice
        options: [preview, teardown]

permissions:
  contents: read
  deployments: write
  pull-requests: write

concurrency:
  group: preview-${{ inputs.pr }}
  queue: max

jobs:
  preview:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: OWNER/slipway@v1
        with:
          pr: ${{ inputs.pr }}
          command: ${{ inputs.command }}
          # A token that may administer the repository also deletes the environment of a preview that it removes.
          github-token: ${{ secrets.PREVIEW_TOKEN || github.token }}
          ssh-key: ${{ secrets.PREVIEW_SSH_KEY }}
          known-hosts: ${{ vars.KNOWN_HOSTS }}
