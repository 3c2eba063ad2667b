#!/usr/bin/env bash
# Installs code-server, which is VS Code with a browser for a window, once, and prints its entry point.
# Needs Node 20 with its headers, g++, make, python3 and ripgrep.
set -euo pipefail

version=4.100.3
cache=${XDG_CACHE_HOME:-$HOME/.cache}/oxp-workbench
# Native modules work only with the Node that they were compiled for.
home=$cache/code-server-$version-abi$(node -p process.versions.modules)

# The packages' own install scripts download programs, so none is run; `compile` does their part.
packages() {
  (cd "$1" && npm install --ignore-scripts --no-audit --no-fund --omit=dev --loglevel=error "${@:2}")
}

compile() {
  local prefix
  prefix=$(node -p 'path.resolve(process.execPath, "../..")')
  (cd "$1" && JOBS=max npm_config_nodedir=$prefix npm exec --call "$2") >"$1/compile.log" 2>&1 ||
    { tail -n 30 "$1/compile.log"; return 1; }
}

install_into() {
  local vscode=$1/node_modules/code-server/lib/vscode
  echo '{"private": true}' >"$1/package.json"
  packages "$1" "code-server@$version"
  packages "$vscode"
  packages "$vscode/extensions"
  ln -sfn node_modules "$vscode/node_modules.asar"
  mkdir -p "$vscode/node_modules/@vscode/ripgrep/bin"
  ln -sf "$(command -v rg)" "$vscode/node_modules/@vscode/ripgrep/bin/rg"
  for module in @vscode/spdlog native-watchdog node-pty; do
    compile "$vscode/node_modules/$module" 'node-gyp rebuild'
  done
  compile "$1/node_modules/argon2" '../.bin/node-pre-gyp rebuild --build-from-source'
}

mkdir -p "$cache"
exec 9>"$cache/lock"
flock 9
# The folder gets its name last, so an install that was cut short is never taken for a whole one.
if [ ! -d "$home" ]; then
  rm -rf "$home.partial"
  mkdir "$home.partial"
  install_into "$home.partial" >&2
  mv "$home.partial" "$home"
fi
echo "$home/node_modules/code-server/out/node/entry.js"
