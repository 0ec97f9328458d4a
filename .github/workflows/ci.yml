name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
        with:
          # `npm run test:released` reads the released commits.
          fetch-depth: 0
      # .ci/run installs Node 24 and MongoDB with it.
      - uses: mamba-org/setup-micromamba@v2
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
          cache-dependency-path: '**/package-lock.json'
      - run: bash .ci/run
        env:
          # The runner comes with Chrome, and Ubuntu packages Chromium only as a snap.
          CHROMIUM_PATH: /usr/bin/google-chrome
