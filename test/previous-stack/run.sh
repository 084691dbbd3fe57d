#!/usr/bin/env bash
# Tries the packed library on Nest 11, MikroORM 6 and zod 3, as CommonJS, with the `node` on PATH.
# Build packages/nest-japi first. Each database URL, given as an argument or in TEST_DATABASE_URL, gets a run after
# SQLite's, in a database that the run makes and drops.
set -euo pipefail

here=$(cd "$(dirname "$0")" && pwd)
library=$here/../../packages/nest-japi
if [[ ! -f $library/dist/cjs/package.json ]]; then
  echo 'packages/nest-japi is not built. Run `node packages/nest-japi/build.mjs` first.' >&2
  exit 1
fi

# Outside the checkout, where nothing can resolve to the workspace's newer packages.
unset NODE_PATH
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cp "$here"/{package.json,tsconfig.json,*.ts} "$work"
cd "$work"

tarball=$(npm pack "$library" --ignore-scripts --silent)
npm install "./$tarball" --ignore-scripts --prefer-offline --no-audit --no-fund --loglevel=error
node node_modules/typescript/bin/tsc

for url in '' ${TEST_DATABASE_URL:+"$TEST_DATABASE_URL"} "$@"; do
  TEST_DATABASE_URL=$url node dist/smoke.js
done
