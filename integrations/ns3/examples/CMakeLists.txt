# For ns-3's own build, with --enable-examples.
build_lib_example(
  NAME v2vfade-beacons
  SOURCE_FILES beacons.cc
  LIBRARIES_TO_LINK ${lib${v2vfade_module}} ${libwifi}
)

# Only the V2X branch of 5G-LENA's nr module has sidelink.
if(nr IN_LIST ns3-all-enabled-modules AND (EXISTS "${PROJECT_SOURCE_DIR}/src/nr/helper/nr-sl-helper.h"
                                           OR EXISTS "${PROJECT_SOURCE_DIR}/contrib/nr/helper/nr-sl-helper.h"))
  build_lib_example(
    NAME v2vfade-sidelink
    SOURCE_FILES sidelink.cc
    LIBRARIES_TO_LINK ${lib${v2vfade_module}} ${libnr} ${liblte} ${libinternet}
  )
endif()
