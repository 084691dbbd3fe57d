#!/usr/bin/env bash
# run.sh TARBALL [DATABASE_URL…]: tries the packed library on Nest 11, MikroORM 6 and zod 3, as CommonJS, with the
# `node` on PATH. The smoke test runs on SQLite, and then on each server, in databases that it makes and drops.
# With APP_FOLDER the app stays there, and its dist/music-store/main.js starts the music store on this stack.
set -euo pipefail

here=$(cd "$(dirname "$0")" && pwd)
tarball=$(realpath "${1:?Give the tarball that npm pack made of packages/nest-japi.}")
shift
source "$here/../install/strict-install.sh"

# Outside the checkout, where nothing can resolve to the workspace's newer packages.
unset NODE_PATH
work=${APP_FOLDER:-$(mktemp -d)}
[[ -n ${APP_FOLDER:-} ]] || trap 'rm -rf "$work"' EXIT
mkdir -p "$work/music-store"
cp "$here"/{*.json,*.ts,*.yaml} "$work"
cp "$here"/../fixtures/music-store/*.ts "$work/music-store"
cd "$work"

npm_install "$tarball" --ignore-scripts
node node_modules/typescript/bin/tsc

for url in '' "$@"; do
  TEST_DATABASE_URL=$url node dist/smoke.js
done
