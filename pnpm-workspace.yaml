packages:
  - packages/*
  - apps/*

# These work without their install scripts.
ignoredBuiltDependencies:
  - "@photostructure/sqlite"
  - es5-ext
  - esbuild
  - msgpackr-extract
