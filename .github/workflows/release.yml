# docs/releasing.md describes the whole procedure.
name: Release

on:
  push:
    tags: ["v[0-9]+.[0-9]+.[0-9]+"]

permissions:
  contents: read

concurrency:
  group: release

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
          fetch-depth: 0
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          package-manager-cache: false

      - name: Check the tag
        run: |
          fail() { echo "::error::$1"; exit 1; }
          version=$(node -p "require('./package.json').version")
          repository=$(node -e "import('./scripts/repository.js').then((m) => console.log(m.REPOSITORY))")
          [ "$GITHUB_REF_NAME" = "v$version" ] || fail "The tag is $GITHUB_REF_NAME, but package.json says $version."
          grep -qxF "## $version" CHANGELOG.md || fail "CHANGELOG.md has no section for $version."
          [ "$repository" = "$GITHUB_REPOSITORY" ] || fail "package.json names $repository. Run: npm run name -- $GITHUB_REPOSITORY"
          git merge-base --is-ancestor HEAD origin/main || fail "The tag is not on main."

      - name: Check that dist/ is what the source builds
        run: |
          node scripts/install.js
          node scripts/bundle.js --check

  test:
    needs: check
    uses: ./.github/workflows/ci.yml

  # The two jobs that can write install nothing, so no dependency runs with their rights.
  publish:
    needs: test
    runs-on: ubuntu-latest
    timeout-minutes: 10
    environment: npm
    permissions:
      contents: read
      # npm's trusted publishing takes this in place of a stored token.
      id-token: write
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          package-manager-cache: false

      - name: Publish the package
        run: |
          package=$(node -p "const { name, version } = require('./package.json'); name + '@' + version")
          if published=$(npm view "$package" gitHead 2> /dev/null) && [ "$published" = "$(git rev-parse HEAD)" ]; then
            echo "$package has been published from this commit already."
          else
            npm publish --provenance --access public
          fi

  major:
    needs: publish
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0

      # Only for the highest version, so that running an old release again does not take users back.
      - name: Move the major version's tag
        run: |
          major=${GITHUB_REF_NAME%%.*}
          highest=$(git tag --list "$major.*" --sort=-version:refname | grep -xEm1 'v[0-9]+\.[0-9]+\.[0-9]+')
          if [ "$highest" = "$GITHUB_REF_NAME" ]; then
            git push --force origin "HEAD:refs/tags/$major"
          else
            echo "::notice::$major stays where it is, because $highest is higher than $GITHUB_REF_NAME."
          fi
