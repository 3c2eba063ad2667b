- id: oxp-check
  name: Check Oolite packs
  entry: oxp check
  args: ["."]
  language: script
  pass_filenames: false
  always_run: true
