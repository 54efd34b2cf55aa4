packages:
  - packages/*
  - apps/*

# These work without their install scripts.
ignoredBuiltDependencies:
  - es5-ext
  - esbuild
