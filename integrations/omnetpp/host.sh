# shellcheck shell=bash
# For the scripts of the Veins and INET adapters.

# use_omnetpp_of LIBRARY: puts the OMNeT++ that a host's library was linked with first on the PATH.
use_omnetpp_of() {
  local kernel
  kernel=$(ldd "$1" | sed -n 's/.*liboppsim[^ ]* => \(\/.*\) (0x.*/\1/p')
  [[ -n $kernel ]] && PATH=$(dirname "$kernel")/../bin:$PATH
  command -v opp_configfilepath >/dev/null
}

# simulate CONFIG OPTION...: runs one configuration of an example, and shows its output only if it fails.
simulate() {
  local log
  log=$(opp_run -u Cmdenv -c "$@" --result-dir=../target/example --output-scalar-file="../target/example/$1.sca" 2>&1) ||
    { echo "$log" >&2 && false; }
}

# reception_table SENT RECEIVED CONFIG...: prints the share of node[0]'s frames that each other node received.
# SENT and RECEIVED match the module and name of two scalars, and node[i] is 100 i metres away.
reception_table() {
  local sent=$1 received=$2
  shift 2
  (cd ../target/example && LC_ALL=C awk -v sent="$sent" -v received="$received" '
    FNR == 1 { runs++; name[runs] = FILENAME; sub(/\.sca$/, "", name[runs]) }
    $1 == "scalar" && match($2, /node\[[0-9]+\]/) {
      node = substr($2, RSTART + 5, RLENGTH - 6) + 0
      if (node > last) last = node
      if (node == 0 && $2 " " $3 ~ sent) frames[runs] = $4
      if ($2 " " $3 ~ received) heard[runs, node] = $4
    }
    END {
      printf "%12s", "distance (m)"
      for (run = 1; run <= runs; run++) printf "%12s", name[run]
      for (node = 1; node <= last; node++) {
        printf "\n%12d", 100 * node
        for (run = 1; run <= runs; run++) printf "%12.3f", heard[run, node] / frames[run]
      }
      print ""
    }' "${@/%/.sca}")
}

# inet_generation INET_DIR: prints inet3 or inet4, the names of the adapter's folders of NED files.
inet_generation() {
  [[ -d $1/src/inet/physicallayer/wireless ]] && echo inet4 || echo inet3
}
