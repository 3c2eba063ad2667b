name: OXP Workbench
description: Check, test or compare Oolite expansion packs, and show the findings beside their lines.
inputs:
  command:
    description: "`check`, `test`, or `diff` against the last release."
    default: check
  path:
    description: A pack's folder, or a folder of packs.
    default: "."
  options:
    description: Further options of the command, such as `--fail-on warning`.
    default: ""
  sarif:
    description: For `check`, a file to write the findings to as SARIF.
    default: ""
  since:
    description: For `diff`, the tag or commit to compare with. The default is the nearest tag before this commit.
    default: ""
runs:
  using: composite
  steps:
    - uses: actions/setup-java@v6
      with:
        distribution: temurin
        java-version: "17"
    # hashFiles sees only the workspace, which an action is outside of.
    - id: sources
      shell: bash
      run: |
        cd "$GITHUB_ACTION_PATH"
        hash=$(find pom.xml ./*/pom.xml ./*/src/main -type f -exec cksum {} + | sort | git hash-object --stdin)
        echo "key=oxp-workbench-$RUNNER_OS-$hash" >>"$GITHUB_OUTPUT"
        echo "build=$(pwd -W 2>/dev/null || pwd)/target/launcher" >>"$GITHUB_OUTPUT"
    - id: cache
      uses: actions/cache/restore@v6
      with:
        key: ${{ steps.sources.outputs.key }}
        path: ${{ steps.sources.outputs.build }}
    # The launcher builds again if a source is newer than its stamp, as a fresh download may be.
    - id: build
      shell: bash
      env:
        OXP_CACHED: ${{ steps.cache.outputs.cache-hit }}
      run: |
        if [ "$OXP_CACHED" = true ]; then touch "$GITHUB_ACTION_PATH/target/launcher/built"; fi
        sh "$GITHUB_ACTION_PATH/oxp" --version
    # Saved now, since a job that finds an error would save nothing at its end.
    - if: steps.cache.outputs.cache-hit != 'true'
      uses: actions/cache/save@v6
      with:
        key: ${{ steps.sources.outputs.key }}
        path: ${{ steps.sources.outputs.build }}
    - shell: bash
      env:
        OXP_COMMAND: ${{ inputs.command }}
        OXP_PATH: ${{ inputs.path }}
        OXP_OPTIONS: ${{ inputs.options }}
        OXP_SARIF: ${{ inputs.sarif }}
        OXP_SINCE: ${{ inputs.since }}
      run: sh "$GITHUB_ACTION_PATH/automation/action"
