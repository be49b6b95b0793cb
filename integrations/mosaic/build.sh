# shellcheck shell=bash
# build_adapter MOSAIC_DIR MAVEN-ARGUMENT...: makes target/v2vfade-mosaic.jar against that MOSAIC's jars.
build_adapter() {
  local mosaic=$1 jar
  shift
  jar=$(echo "$mosaic"/lib/mosaic/mosaic-sns-*.jar)
  jar=${jar##*/mosaic-sns-}
  (cd "$(dirname "${BASH_SOURCE[0]}")/../.." &&
    mvn -B -q -ntp package -DskipTests -Pmosaic -pl integrations/mosaic -am -Dmosaic.dir="$mosaic" \
      -Dmosaic.version="${jar%.jar}" "$@" >&2)
}
