# Installs as a user would, except that a warning about peers is a failure.

# without_peer_warnings COMMAND…
without_peer_warnings() {
  local output
  if ! output=$("$@" 2>&1) || grep -qiE 'ERESOLVE|\bpeer\b' <<<"$output"; then
    echo "$output" >&2
    return 1
  fi
}

npm_install() {
  without_peer_warnings npm install --prefer-offline --no-audit --no-fund --loglevel=warn "$@"
}
