# For ns-3's own build, with --enable-examples.
build_lib_example(
  NAME v2vfade-beacons
  SOURCE_FILES beacons.cc
  LIBRARIES_TO_LINK ${lib${v2vfade_module}} ${libwifi}
)
