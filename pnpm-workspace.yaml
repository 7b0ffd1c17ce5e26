packages:
  - packages/*
  - apps/*
  - examples
  - test

allowBuilds:
  esbuild: false
  pnpm: false

# The root scripts install when the lockfile changes.
verifyDepsBeforeRun: false
