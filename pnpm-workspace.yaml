packages:
  - packages/*
  - fuzz
  - docs/playground
  - test/hosts

# The packages name each other by exact version, so that `npm pack` gives tarballs that install.
linkWorkspacePackages: true
