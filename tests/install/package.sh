#!/usr/bin/env bash
# Makes the Debian package, unpacks it outside the checkout, and puts each part to the tool that reads it.
set -euo pipefail
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
build=${1:?name the build folder}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

expect() {
    [[ $2 == *"$3"* ]] || {
        echo "FAIL: $1 gave '$2', without '$3'" >&2
        exit 1
    }
}

cpack --config "$build/CPackConfig.cmake" -B made -D CPACK_DEBIAN_COMPRESSION_TYPE=zstd >/dev/null
dpkg-deb --extract made/shaderpot_*.deb unpacked
for needed in libqt6gui6 libqt6shadertools6 libqscintilla2-qt6 libassimp qt6-qpa-plugins; do
    expect Depends "$(dpkg-deb --field made/shaderpot_*.deb Depends)" "$needed"
done
share=$scratch/unpacked/usr/share
program=$scratch/unpacked/usr/bin/shaderpot
id=org.shaderpot.Shaderpot
export PATH=${program%/*}:$PATH HOME=$scratch XDG_DATA_HOME=$share XDG_CONFIG_HOME=$scratch

expect "a search for the checkout's path" "found $(grep -rlF "${here%/tests/install}/" unpacked | wc -l)" 'found 0'
"$here/try_program.sh" "$program"

desktop-file-validate "$share/applications/$id.desktop"
test -s "$share/icons/hicolor/scalable/apps/$id.svg"
appstreamcli validate --no-net "$share/metainfo/$id.metainfo.xml"
update-mime-database "$share/mime"
expect "the MIME database" "$(cat "$share/mime/globs2")" 'application/x-shaderpot:*.shaderpot'

page=$(zcat "$share/man/man1/shaderpot.1.gz" | groff -man -ww -Tascii -P-cbou 2>groff.log)
expect groff "<$(cat groff.log)>" '<>'
for command in '' check render presets pack export cubemap capture; do
    for option in $(shaderpot ${command:+"$command"} --help | grep -oE -- '--[a-z-]+'); do
        expect "the man page" "$page" "$option"
    done
done

# shellcheck disable=SC2016 # The inner shell expands them.
in_bash() {
    bash -c 'source "$0"; read -ra COMP_WORDS <<<"$1"; COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _shaderpot; echo "${COMPREPLY[@]}"' \
        "$share/bash-completion/completions/shaderpot" "$1"
}

# shellcheck disable=SC2016
in_fish() {
    fish --no-config -c 'source $argv[1]; complete -C $argv[2]' "$share/fish/vendor_completions.d/shaderpot.fish" "$1"
}

# zsh completes only on a terminal.
# shellcheck disable=SC2016
in_zsh() {
    timeout 120 zsh -fc 'zmodload zsh/zpty; zpty shell zsh -fi
        zpty -w shell "fpath+=(${(q)0}); autoload compinit; compinit -u -D; alias shaderpot=\"print GOT\"; setopt complete_aliases"
        zpty -w shell "$1"$'"'\t'"'" \$((6*7))"
        zpty -r -m shell seen "*GOT*42*"; print -r -- "${seen##*GOT}"' "$share/zsh/vendor-completions" "$1"
}

touch 'Water.shader'
for shell in bash fish zsh; do
    while read -r wanted typed; do
        expect "$shell, for '$typed'," "$("in_$shell" "shaderpot $typed")" "$wanted"
    done <<'END'
render ren
thick-glass thick
interior-mapping render interior-m
Water.shader check Wat
--turntable render reflection --turn
teapot render reflection --mesh tea
vulkan --backend v
equirect cubemap sky.hdr --layout eq
END
done
echo "the package is sound"
