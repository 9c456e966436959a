#!/usr/bin/env bash
# Checks and draws every shader under a folder. Writes contact sheets, and report.md with the causes of failure.
set -euo pipefail

if (($# < 2)) || [[ ! -d $1 ]]; then
    echo "usage: tools/survey.sh FOLDER OUT [REGEX]    paths that match REGEX are left out" >&2
    exit 2
fi
if [[ -z ${DISPLAY:-} ]]; then
    exec xvfb-run -a "$0" "$@"
fi
program=$(realpath "$(dirname "${BASH_SOURCE[0]}")/../build/shaderpot")
folder=$(realpath "$1")
left_out=${3:-^$}
if [[ -e $2 ]]; then
    echo "survey: $2 is there already; name a new folder" >&2
    exit 2
fi
mkdir -p "$2/pictures"
cd "$2"

"$program" check "$folder" --json >all.json 2>/dev/null || (($? == 1))
jq --arg left_out "$left_out" 'map(select(.file | test($left_out) | not))' all.json >checked.json
rm all.json

# Leaves NUMBER.png, or else NUMBER.failed with the cause.
draw() {
    local picture=pictures/$1.png status=0 messages
    local options=(--size 160x160 --time 1.3 --stage floor -o "$picture")
    messages=$(timeout 60 "$program" render "$2" "${options[@]}" 2>&1) || status=$?
    if ((status == 0)) && [[ $messages == *"looks like an image effect"* ]]; then
        messages=$(timeout 60 "$program" render "$2" --mode screen "${options[@]}" 2>&1) || status=$?
    fi
    ((status != 0)) || return 0
    case $status in
    1) sed -n 's/.*error: //p' <<<"$messages" | head -1 ;;
    124) echo "drawing took over a minute" ;;
    *) echo "crashed with status $status" ;;
    esac >"pictures/$1.failed"
    rm -f "$picture"
}
export program
export -f draw
jq -j 'to_entries[] | select(.value.ok) | "\(.key)\u0000\(.value.file)\u0000"' checked.json |
    xargs -0 -r -n 2 -P "$(nproc)" bash -c 'draw "$@"' draw

mapfile -d '' files < <(jq -j '.[] | .file + "\u0000"' checked.json)
tiles=()
for number in "${!files[@]}"; do
    # ImageMagick would read an escape in a file's name.
    name=$(basename "${files[number]%.*}" | tr -d '%@\134')
    [[ ! -f pictures/$number.png ]] || tiles+=(-label "$number ${name:0:20}" "pictures/$number.png")
done
# One sheet at a time: all at once would pass ImageMagick's memory limit, and take minutes.
words_per_sheet=$((12 * 7 * 3))
for ((first = 0; first < ${#tiles[@]}; first += words_per_sheet)); do
    montage "${tiles[@]:first:words_per_sheet}" -font DejaVu-Sans -pointsize 11 -tile 12x7 -geometry +2+2 \
        "$(printf 'sheet-%02d.png' $((first / words_per_sheet)))"
done

{ grep -r '' pictures --include='*.failed' || true; } |
    jq -Rn '[inputs | capture("(?<key>[0-9]+)\\.failed:(?<value>.*)")] | from_entries' >undrawn.json
jq -r --arg folder "$folder/" --slurpfile undrawn undrawn.json '
    def text: gsub("(?<mark>[\\\\|<>*_`\\[\\]])"; "\\\(.mark)") | gsub("\n"; " ");
    length as $all
    | [to_entries[] | {
        file: (.value.file | ltrimstr($folder)),
        cause: ($undrawn[0][.key | tostring] // first(.value.diagnostics[] | select(.severity == "error") | .message))
      }] as $failed
    | "\($all - ($failed | length)) of \($all) shaders compile and draw.\n",
      "| Count | Cause | Shaders |\n|--:|---|---|",
      ($failed | group_by(.cause | gsub("\u0027[^\u0027]*\u0027"; "")) | sort_by(-length)[]
       | "| \(length) | \(.[0].cause | text) | \(map(.file | text) | join("<br>")) |")' checked.json >report.md
rm undrawn.json
head -1 report.md
