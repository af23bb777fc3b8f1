name: Deploy

on:
  push:
    branches: [main]
  workflow_dispatch:
    inputs:
      rollback:
        description: Leave empty to deploy. "true" goes back one release; or give a release id or commit.
        type: string

permissions:
  contents: read
  deployments: write

# One run at a time. Without `queue`, a push would cancel a rollback that is waiting.
concurrency:
  group: deploy-production
  queue: max

jobs:
  deploy:
    runs-on: ubuntu-latest
    # The environment holds the secrets. Slipway makes the deployment, because it knows which commit went live.
    environment:
      name: production
      deployment: false
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: OWNER/slipway@v1
        with:
          rollback: ${{ inputs.rollback }}
          ssh-key: ${{ secrets.SSH_KEY }}
          known-hosts: ${{ vars.KNOWN_HOSTS }}
