#!/usr/bin/env bash
# Writes docs/gallery.md, and has the program draw each built-in preset for it.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
mkdir -p docs/gallery
presets=$(build/shaderpot presets --json | jq 'map(select(.builtIn))')
for id in $(jq -r '.[].id' <<<"$presets"); do
    build/shaderpot render "$id" --size 480x360 -o "docs/gallery/$id.jpg"
done
{
    cat <<'END'
# Gallery

The built-in presets, as `shaderpot render ID` draws them. `./dev gallery` writes this page.

| Picture | Preset |
|---|---|
END
    jq -r '.[] | "| ![\(.title)](gallery/\(.id).jpg) | [\(.title)](../presets/\(.id)/README.md), `\(.id)`. \(.summary) |"' \
        <<<"$presets"
} >docs/gallery.md
