- id: pumprules
  name: Check pump stations
  description: Runs the design rules on each changed station file.
  entry: pumprules check
  language: python
  files: (^|/)stations/.+\.(ya?ml|json|xlsx)$
  # One run sees every file, so that a waiver is not called unused by a part of them.
  require_serial: true
