name: Staging

# "Run workflow" asks for the branch.
on: workflow_dispatch

permissions:
  contents: read
  deployments: write

concurrency:
  group: staging
  queue: max

jobs:
  deploy:
    # This image has PHP and Composer.
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: OWNER/slipway@v1
        with:
          stage: staging
          ssh-key: ${{ secrets.SSH_KEY }}
          known-hosts: ${{ vars.KNOWN_HOSTS }}
          # For private packages: the text of an auth.json, on one line.
          secrets: |
            COMPOSER_AUTH=${{ secrets.COMPOSER_AUTH }}
