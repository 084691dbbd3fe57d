#!/usr/bin/env bash
# run.sh TARBALL: installs the library outside the checkout in each way that the manual gives, and uses it there.
# npm runs on the `node` on PATH, and the current stack on the workspace's. The git URL has HEAD, not the work tree.
set -euo pipefail

here=$(cd "$(dirname "$0")" && pwd)
root=$(realpath "$here/../..")
tarball=$(realpath "${1:?Give the tarball that npm pack made of packages/nest-japi.}")
source "$here/strict-install.sh"

unset NODE_PATH
export SCARF_ANALYTICS=false
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

node24() { "$root/node_modules/node/bin/node" "$@"; }
tsc() { node24 "$root/node_modules/typescript/bin/tsc" "$@"; }
fail() { echo "$1" >&2 && exit 1; }

# enter FOLDER NAME: goes into a new copy of one of the folders here.
enter() { cp -r "$here/$1" "$work/$2" && cd "$work/$2"; }

serve() {
  for file in LICENSE README.md; do [[ -s node_modules/nest-japi/$file ]] || fail "The package has no $file."; done
  tsc
  node24 main.js
  echo "ok: $1"
}

enter no-peers alone
echo '{ "private": true }' >package.json
npm_install "$tarball"
[[ $(ls node_modules) == nest-japi ]] || fail "The package brought others: $(ls node_modules)"
cp main.ts import.mts && cp main.ts require.cts
tsc --strict --target es2022 --module nodenext import.mts require.cts
tsc --strict --target es2022 --module commonjs --moduleResolution node10 --ignoreDeprecations 6.0 main.ts
for file in import.mjs require.cjs main.js; do node "$file"; done
echo 'ok: document and client with no peers'

# The peers are optional, and their versions must be checked all the same.
if refusal=$(npm_install zod@3.23.8 2>&1) || [[ $refusal != *'from nest-japi'* ]]; then
  fail "npm had nothing against a zod that is out of range. $refusal"
fi

enter app npm
npm_install "$tarball" --ignore-scripts
serve 'tarball, npm'

enter app pnpm
without_peer_warnings npx -y pnpm@10.34.9 add "$tarball" --ignore-scripts --prefer-offline
serve 'tarball, pnpm'

git init -q --bare --initial-branch=main "$work/nest-japi.git"
git -C "$work/nest-japi.git" fetch -q --depth=1 "file://$root" HEAD:main
enter app git
npm_install "git+file://$work/nest-japi.git"
serve 'git URL, npm'
