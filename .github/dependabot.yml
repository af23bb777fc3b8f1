version: 2

updates:
  # An update to a bundled package also needs `npm run bundle`: see docs/releasing.md.
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: weekly
    # A hijacked version is usually withdrawn within days.
    cooldown:
      default-days: 7
    groups:
      minor:
        update-types: [minor, patch]
    ignore:
      # These types are those of the oldest Node.js that Slipway supports.
      - dependency-name: "@types/node"
        update-types: ["version-update:semver-major"]

  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: weekly
