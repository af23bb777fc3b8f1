name: Roll out

on:
  push:
    branches: [main]

permissions:
  contents: read
  deployments: write

# Give any other workflow that deploys to production the same group.
concurrency:
  group: deploy-production
  queue: max

jobs:
  rollout:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: OWNER/slipway@v1
        with:
          command: rollout
          stage: production
          ssh-key: ${{ secrets.SSH_KEY }}
          known-hosts: ${{ vars.KNOWN_HOSTS }}
