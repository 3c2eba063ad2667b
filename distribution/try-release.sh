#!/usr/bin/env bash
# Unpacks each archive outside the checkout, in a path with a space, and uses it as a new user would.
set -euo pipefail
release=$(cd "$(dirname "$0")/target/release" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

for archive in "$release"/oxp-workbench-*[0-9].zip; do
  place="$scratch/My Tools/$(basename "$archive" .zip)"
  mkdir -p "$place"
  (cd "$place" && unzip -q "$archive")
  home=$(echo "$place"/*)
  oxp=("$home/bin/oxp")
  [ "${OS:-}" != Windows_NT ] || oxp=("$home/bin/oxp.cmd")
  # The one with a runtime must not need the machine's Java.
  [ ! -d "$home/runtime" ] || oxp=(env JAVA_HOME="$scratch/none" "${oxp[@]}")
  cd "$place"
  "${oxp[@]}" new --kind ship "A Ship.oxp"
  "${oxp[@]}" test --game none "A Ship.oxp"
  "${oxp[@]}" preview --game none "$home/examples/salvage-tug.oxp/AIs/salvageTugAI.plist" -o ai.html
  "${oxp[@]}" build --game none "A Ship.oxp" -o ship.oxz
  "${oxp[@]}" check --game none ship.oxz
  bash -c 'source "$1" && complete -p oxp' - "$home/completions/oxp.bash"
done
