autoInstallPeers: false
packages:
  - packages/*
  - apps/*

# `node` installs the Node 24 that every script runs on.
onlyBuiltDependencies:
  - node
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - '@scarf/scarf'
  - '@swc/core'
  - better-sqlite3
  - unrs-resolver

# The tests feed it `zod/v3` schemas from the zod 4 package.
peerDependencyRules:
  allowedVersions:
    '@anatine/zod-openapi>zod': '4'
