#!/usr/bin/env bash
# Makes town.fcd.xml.gz: a minute of random trips on a grid of 4 x 4 junctions, 100 m apart.
# Needs SUMO (Debian: sumo, sumo-tools). The committed trace comes from SUMO 1.15.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
export SUMO_HOME=${SUMO_HOME:-/usr/share/sumo}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

netgenerate --grid --grid.number 4 --grid.length 100 --default.speed 13.89 --output-file town.net.xml
python3 "$SUMO_HOME/tools/randomTrips.py" -n town.net.xml -o town.trips.xml --end 60 --period 1.5 --min-distance 200 --seed 1
sumo -n town.net.xml -r town.trips.xml --end 60 --step-length 0.5 --seed 1 --xml-validation never --no-step-log \
  --fcd-output town.fcd.xml --fcd-output.attributes x,y,angle,speed
gzip -9 -n <town.fcd.xml >"$here/town.fcd.xml.gz"
