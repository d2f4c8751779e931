#!/usr/bin/env bash
# Converts the built-in fonts again, from the public-domain misc-fixed faces. Needs Debian's xfonts-base and pcf2bdf.
set -euo pipefail
cd "$(dirname "$0")/.."
faces=${1:-/usr/share/fonts/X11/misc}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
dotnet build host/NfLcd.Cli --verbosity quiet

convert() {
  local face=$1 name=$2
  shift 2
  gzip -dc "$faces/$face.pcf.gz" >"$work/$face.pcf"
  pcf2bdf -o "$work/$face.bdf" "$work/$face.pcf"
  dotnet run --no-build --project host/NfLcd.Cli -- font "$work/$face.bdf" "$@" --pack \
    --namespace NfLcd --class Fonts --name "$name" -o "nf-lcd/Graphics/Fonts/Fonts.$name.cs"
}

convert 5x7 Fixed5x7 --range latin1,U+20AC
convert 6x10 Fixed6x10 --range latin1,U+20AC
convert 8x13 Fixed8x13 --range ascii,U+00B0
convert 10x20 Fixed10x20 --range ascii,U+00B0

# The tool labels its sheets from a picture of ASCII in one line.
ascii=$(printf "$(printf '\\%03o' {32..126})")
dotnet run --no-build --project host/NfLcd.Cli -- font "$work/10x20.bdf" --range ascii --sample "$ascii" --pgm host/NfLcd.Cli/Screens/LabelFont.pgm
