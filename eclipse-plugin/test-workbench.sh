#!/usr/bin/env bash
# After `mvn package`: makes a workbench, installs the update site in it, and runs the tests there.
# An argument names one class of tests. Pictures are left in target/screenshots.
set -euo pipefail
cd "$(dirname "$0")"
target=$PWD/target
run=$target/workbench/run
rm -rf "$run" "$target/screenshots"
mkdir -p "$run/home" "$target/screenshots"

p2() {
  timeout 200 java -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Declipse.p2.unsignedPolicy=allow \
    -jar "$target/p2/tools/plugins/org.eclipse.equinox.launcher.jar" \
    -nosplash -consoleLog -data "$run/p2" -application "org.eclipse.equinox.p2.$1" "${@:2}"
}
platform=file:$run/platform
publish=(-metadataRepository "$platform" -artifactRepository "$platform" -append)
install=(-destination "$run/eclipse" -profile workbench -p2.os linux -p2.ws gtk -p2.arch x86_64)

p2 publisher.FeaturesAndBundlesPublisher "${publish[@]}" -source "$target/workbench/bundles" -publishArtifacts
p2 publisher.ProductPublisher "${publish[@]}" -productFile "$PWD/src/test/workbench/workbench.product" \
  -flavor tooling -configs gtk.linux.x86_64
p2 director "${install[@]}" -repository "$platform" -installIU workbench \
  -profileProperties org.eclipse.update.install.features=true
p2 director "${install[@]}" -repository "jar:file:$target/oxp-workbench-eclipse.zip!/,$platform" \
  -installIU dev.oxp.eclipse.feature.feature.group

# Keys reach a window only under a window manager. With -r, a key that is let go late does not repeat.
HOME=$run/home LC_ALL=C.UTF-8 NO_AT_BRIDGE=1 WEBKIT_DISABLE_COMPOSITING_MODE=1 \
  xvfb-run -a -s '-screen 0 1600x900x24 -nolisten tcp -r' sh -c 'openbox 2>/dev/null & exec "$@"' sh \
  timeout -k 10 600 java -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Duser.home="$run/home" \
  -Doxp.examples="$PWD/../examples" -Doxp.target="$target" -Doxp.only="${1:-}" \
  -jar "$run"/eclipse/plugins/org.eclipse.equinox.launcher_*.jar -nosplash -data "$run/work space"

fail() {
  echo "$1" >&2
  exit 1
}
# Of the log's entries, the warnings (2) and errors (4) that name our code.
touch "$run/work space/.metadata/.log"
awk -v RS='!ENTRY' '$2 ~ /^[24]$/ && /dev\.oxp/ { print; found = 1 } END { exit found }' \
  "$run/work space/.metadata/.log" || fail "The workbench's log has an error of ours."
[ -f "$run/passed" ] || fail "The workbench's tests failed."
while read -r server; do
  # One that was killed takes a moment to go.
  for _ in {1..100}; do [ ! -e "/proc/$server/cwd" ] || sleep 0.1; done
  [ ! -e "/proc/$server/cwd" ] || fail "The server has outlived the workbench."
done <"$run/passed"
echo "The workbench's tests passed."
