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

# The tests feed the first `zod/v3` schemas from the zod 4 package. The second only prints syntax trees.
peerDependencyRules:
  allowedVersions:
    '@anatine/zod-openapi>zod': '4'
    'openapi-typescript>typescript': '6'
