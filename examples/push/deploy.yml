name: Deploy

on:
  push:
    branches: [main]

permissions:
  contents: read
  deployments: write

# One run at a time. Without `queue`, a newcomer would cancel the run that is waiting.
concurrency:
  group: deploy-production
  queue: max

jobs:
  deploy:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: OWNER/slipway@v1
        with:
          ssh-key: ${{ secrets.SSH_KEY }}
          known-hosts: ${{ vars.KNOWN_HOSTS }}
