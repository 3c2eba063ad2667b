#!/usr/bin/env bash
# Unpacks the downloads outside the checkout, in a path with a space and Cyrillic letters, and uses
# them as a new user would. With --wine JDK it tries those for Windows, on Linux; JDK is a Windows one.
set -euo pipefail
release=$(cd "$(dirname "$0")/target/release" && pwd)
scratch=$(mktemp -d)
top=$scratch
author="Иван 日本 & Co"

if [ "${1:-}" = --wine ]; then
  system=win32
  export WINEPREFIX=$scratch WINEDEBUG=-all WINEDLLOVERRIDES='mscoree=;mshtml=' LC_ALL=C.UTF-8
  # This ends only the Wine of that prefix.
  trap 'wineserver -k || true; rm -rf "$scratch"' EXIT
  { wineserver -p && wineboot -i && winecfg -v win10; } </dev/null >/dev/null 2>&1
  top=$scratch/drive_c
  ln -s "$(cd "$2" && pwd)" "$top/jdk"
  export JAVA_HOME='C:\jdk'
  start() { wine "$@"; }
  batch() { wine cmd /c "${1//\//\\}" "${@:2}"; }
  here() { local path=${PWD#"$top"} && echo "C:$path"; }
else
  # Windows does not remove a folder that a process is in.
  trap 'cd / && rm -rf "$scratch"' EXIT
  start() { "$@"; }
  # Git Bash would take /c for a drive.
  batch() { cmd //c "${1//\//\\}" "${@:2}"; }
  case $(uname) in
    Linux) system=linux ;;
    Darwin) system=darwin ;;
    *) system=win32 ;;
  esac
  here() { if [ $system = win32 ]; then pwd -W; else pwd; fi; }
fi

fail() {
  echo "try-release: $1" >&2
  exit 1
}

has() { grep -qF -- "$2" "$1" || fail "$1 lacks $2, and holds: $(cat "$1")"; }

unpack() {
  echo "== $(basename "$1")"
  mkdir -p "$top/Мои Tools/$(basename "$1")"
  cd "$top/Мои Tools/$(basename "$1")"
  unzip -q "$1"
}

oxp() {
  if [ $system = win32 ]; then batch "$home/bin/oxp.cmd" "$@"; else "$home/bin/oxp" "$@"; fi
}

send() { printf 'Content-Length: %d\r\n\r\n%s' "$(($(printf %s "$1" | wc -c)))" "$1"; }

# Waits for the server or the debugger to say something.
await() {
  for _ in $(seq 600); do
    if grep -qF -- "$1" answers; then return; fi
    sleep 0.2
  done
  has answers "$1"
}

try_new() {
  oxp new --kind ship --author "$author" "Мой Ship.oxp"
  has "Мой Ship.oxp/manifest.plist" "$author"
}

try_commands() {
  oxp test --game none "Мой Ship.oxp"
  oxp preview --game none "$home/examples/salvage-tug.oxp/AIs/salvageTugAI.plist" -o ai.html
  oxp build --game none "Мой Ship.oxp" -o корабль.oxz
  oxp check --game none корабль.oxz
  local status=0
  oxp check --game none "$home/examples/broken-tug.oxp" >said || status=$?
  [ $status -eq 1 ] || fail "The broken example gave exit code $status, not 1."
  oxp doctor
  [ -s "$home/lib/prepared/oxp.jsa" ] || fail "No class-data archive was made."
  bash -c 'source "$1" && complete -p oxp' - "$home/completions/oxp.bash"
}

# A folder's name as PowerShell completes it, and a wildcard.
try_windows_arguments() {
  cp -r "$home/examples/salvage-tug.oxp" "A Tug.oxp"
  printf '@%s check ".\\A Tug.oxp\\" --game none *.OXZ\r\n' "${home}\\bin\\oxp.cmd" >typed.cmd
  batch typed.cmd >said
  has said "2 packs"
}

try_server() {
  local root file=Config/shipdata.plist
  root="file:///$(here | sed 's|^/||; s| |%20|g')/Мой%20Ship.oxp"
  [ $system != win32 ] || file=config/SHIPDATA.plist
  : >answers
  {
    send '{"jsonrpc":"2.0","id":1,"method":"initialize","params":{"rootUri":"'"$root"'","capabilities":{}}}'
    await '"capabilities"'
    send '{"jsonrpc":"2.0","method":"initialized","params":{}}'
    send '{"jsonrpc":"2.0","method":"textDocument/didOpen","params":{"textDocument":{"uri":"'"$root/$file"'",
      "languageId":"oolite-plist","version":1,"text":"{ a = { like_ship = adder; max_flight_sped = 1; }; }"}}}'
    await max_flight_speed
    send '{"jsonrpc":"2.0","id":2,"method":"shutdown"}'
    await '"id":2'
    send '{"jsonrpc":"2.0","method":"exit"}'
  } | oxp lsp --game none >>answers
  ! grep -q file-name-case answers || fail "The server minds the letter case that a file was opened in."
}

try_debugger() {
  local pack source
  pack="$(here)/$home/examples/courier-run.oxp"
  source='"source":{"path":"'$pack'/Scripts/courier-run.js"}'
  request() { send '{"seq":'"$1"',"type":"request","command":"'"$2"'","arguments":{'"${3:-}"'}}'; }
  : >answers
  {
    request 1 initialize '"adapterID":"oxp"'
    await '"initialized"'
    request 2 launch '"pack":"'"$pack"'","game":"none"'
    request 3 setBreakpoints "$source"',"breakpoints":[{"line":3}]'
    request 4 configurationDone
    await '"reason":"breakpoint"'
    request 5 setBreakpoints "$source"',"breakpoints":[]'
    request 6 continue '"threadId":1'
    await '"exitCode":0'
    request 7 disconnect
  } | oxp dap >>answers
}

unpack "$(echo "$release"/oxp-workbench-*-$system-*.zip)"
home=$(echo oxp-workbench-*)
(
  # The one with a runtime must not need the machine's Java.
  export JAVA_HOME=none
  try_new
  try_commands
  [ $system != win32 ] || try_windows_arguments
  try_server
  try_debugger
)

unpack "$release/$home.zip"
try_new
oxp check --game none "Мой Ship.oxp"
[ -s "$home/lib/prepared/oxp.jsa" ] || fail "No class-data archive was made."

# The extension's own Java, started as the extension starts it.
unpack "$(echo "$release"/oxp-workbench-*-$system-*.vsix)"
cd extension/server
java=../runtime/bin/java
[ $system != win32 ] || java=$java.exe
start $java -Doxp.arguments=escaped -jar oxp.jar new %D0%AF.oxp --author=%D0%AF+B
has Я.oxp/manifest.plist "Я B"
echo "The downloads for $system work."
