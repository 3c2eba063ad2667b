- id: oxp-check
  name: Check Oolite packs
  entry: automation/pre-commit
  language: script
  pass_filenames: false
  always_run: true
