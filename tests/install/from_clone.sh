#!/usr/bin/env bash
# Builds a clone of HEAD, installs it, moves the installation, deletes the clone, and tries what is left.
set -euo pipefail
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

git clone --quiet "file://$(git -C "$here" rev-parse --show-toplevel)" "$scratch/a clone"
(cd "$scratch/a clone" && cmake --preset default -DBUILD_TESTING=OFF && cmake --build --preset default)
cmake --install "$scratch/a clone/build" --prefix "$scratch/installed"
mv "$scratch/installed" "$scratch/moved"
rm -rf "$scratch/a clone"
"$here/try_program.sh" "$scratch/moved/bin/shaderpot"
