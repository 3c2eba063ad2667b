name: OXP Workbench
description: Check Oolite expansion packs, and show the findings beside their lines.
inputs:
  path:
    description: A pack's folder, or a folder of packs.
    default: "."
  options:
    description: Further options of `oxp check`, such as `--fail-on warning`.
    default: ""
runs:
  using: composite
  steps:
    - uses: actions/setup-java@v4
      with:
        distribution: temurin
        java-version: "17"
    - shell: bash
      env:
        OXP_PATH: ${{ inputs.path }}
        OXP_OPTIONS: ${{ inputs.options }}
      run: sh "$GITHUB_ACTION_PATH/oxp" check --format github $OXP_OPTIONS -- "$OXP_PATH"
