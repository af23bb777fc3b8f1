name: Deploy the fleet

on:
  push:
    branches: [main]

permissions:
  contents: read

# For the whole workflow, so that no other run comes between `prepare` and `activate`.
concurrency:
  group: deploy-production
  queue: max

jobs:
  build:
    runs-on: ubuntu-latest
    outputs:
      release: ${{ steps.name.outputs.release }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      # Packed, because an artifact loses execute bits and links.
      - run: npm ci && npm run build && tar -czf dist.tgz dist
      - id: name
        run: echo "release=$(date -u +%Y%m%d%H%M%S)-${GITHUB_SHA::7}" >> "$GITHUB_OUTPUT"
      - uses: actions/upload-artifact@v6
        with:
          name: ${{ steps.name.outputs.release }}
          path: dist.tgz

  prepare:
    needs: build
    runs-on: ubuntu-latest
    strategy:
      matrix:
        shard: [1, 2, 3]
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/download-artifact@v7
        with:
          name: ${{ needs.build.outputs.release }}
      - run: tar -xzf dist.tgz
      - uses: OWNER/slipway@v1
        with:
          command: prepare
          release: ${{ needs.build.outputs.release }}
          shard: ${{ matrix.shard }}/${{ strategy.job-total }}
          ssh-key: ${{ secrets.SSH_KEY }}
          known-hosts: ${{ vars.KNOWN_HOSTS }}

  activate:
    needs: [build, prepare]
    runs-on: ubuntu-latest
    permissions:
      contents: read
      deployments: write
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: OWNER/slipway@v1
        with:
          command: activate
          release: ${{ needs.build.outputs.release }}
          ssh-key: ${{ secrets.SSH_KEY }}
          known-hosts: ${{ vars.KNOWN_HOSTS }}
