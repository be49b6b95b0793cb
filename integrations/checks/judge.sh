# shellcheck shell=bash
# For the check scripts, which run from the project's root and keep what they make in $build.

skip() {
  echo "$1 checks skipped: $2"
  exit 77
}

# judge TESTS MAVEN-ARGUMENT...: runs the tests, which note their figures in $build.
judge() {
  mkdir -p "${build:?}"
  rm -f "$build/figures.txt"
  mvn -B -ntp test -pl integrations/checks -am -Dsurefire.failIfNoSpecifiedTests=false -Dv2vfade.native="$build" \
    -Dtest="$1" "${@:2}"
}

passed() {
  echo "$1 checks passed: $(paste -sd ';' "$build/figures.txt" | sed 's/;/; /g')"
}
