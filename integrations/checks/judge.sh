# shellcheck shell=bash
# For the check scripts, which run from the project's root and keep what they make in $build.
# After `mvn verify` they may run side by side: judge then compiles nothing, and writes in no other module.

skip() {
  echo "$1 checks skipped: $2"
  exit 77
}

# A short run of Maven ends before the optimising compiler pays.
maven() {
  MAVEN_OPTS="-XX:TieredStopAtLevel=1 ${MAVEN_OPTS:-}" mvn -B -ntp "$@"
}

# made_since FILE SOURCE...
made_since() {
  [[ -f $1 && -z $(find "${@:2}" -newer "$1" -print -quit) ]]
}

java_is_current() {
  local version module bridge=integrations/native/bridge checks=integrations/checks plugin=cascaded-fading-plugin
  version=$(sed -n 's|^  <version>\(.*\)</version>|\1|p' pom.xml)
  for module in plugin-api $plugin v2v-{radio,simulator,traces,study}; do
    made_since "$module/target/$module-$version.jar" "$module"/{pom.xml,src/main} || return 1
  done
  made_since "$plugin/target/$plugin-$version-all.jar" {plugin-api,$plugin}/{pom.xml,src/main} &&
    made_since "$bridge/target/native-bridge-$version.jar" $bridge/{pom.xml,src/main} &&
    made_since $bridge/target/test-classes/org/v2vfade/bridge/BridgeTest.class $bridge/src/test &&
    made_since $checks/target/test-classes/org/v2vfade/checks/Programs.class $checks/src/test/java
}

# Builds the tests and the jars that the checks use, if a source has changed.
build_java() {
  java_is_current ||
    maven -q verify -DskipTests -Dmaven.javadoc.skip -Dmaven.source.skip -pl integrations/checks,integrations/native/bridge -am
}

# judge TESTS MAVEN-ARGUMENT...: runs the tests, which note their figures in $build.
# Maven skips every step but those tests, which the property v2vfade.native turns on in their own modules.
judge() {
  build_java
  mkdir -p "${build:?}"
  rm -f "$build/figures.txt"
  maven test -pl integrations/checks -am -Dmaven.main.skip -Dmaven.resources.skip -Dmaven.test.skip \
    -DtempDir="surefire-$$" -Dv2vfade.native="$build" -Dtest="$1" -Dsurefire.failIfNoSpecifiedTests=false "${@:2}"
  [[ -s $build/figures.txt ]] || { echo "error: none of the tests $1 ran" >&2 && return 1; }
}

passed() {
  echo "$1 checks passed: $(paste -sd ';' "$build/figures.txt" | sed 's/;/; /g')"
}
