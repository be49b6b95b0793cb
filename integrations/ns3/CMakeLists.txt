set(v2vfade_headers model/cascaded-fading-propagation-loss-model.h model/cascaded-fading-spectrum-propagation-loss-model.h)
set(v2vfade_model
    model/attributes.cc
    model/carrier.cc
    model/cascaded-fading-propagation-loss-model.cc
    model/cascaded-fading-spectrum-propagation-loss-model.cc
    model/chain.cc
    model/links.cc
    model/travel-log.cc
    model/warnings.cc)
set(v2vfade_tests test/link-state-test-suite.cc test/motion-test-suite.cc test/spectrum-test-suite.cc test/warning-test-suite.cc)

# In the contrib folder of an ns-3 tree, this is a module like any other, named after its folder.
if(COMMAND build_lib)
  if(NOT EXISTS "${CMAKE_CURRENT_SOURCE_DIR}/native/all.cc")
    message(FATAL_ERROR "${CMAKE_CURRENT_SOURCE_DIR}/native does not hold the C library. In v2vfade's folder, run "
                        "'cmake -P integrations/ns3/install.cmake ${PROJECT_SOURCE_DIR}'")
  endif()
  get_filename_component(v2vfade_module "${CMAKE_CURRENT_SOURCE_DIR}" NAME)
  # ns-3 searches this file's text for variables whose names start with "lib", and takes each for a module.
  set(v2vfade_target_variable lib${v2vfade_module})
  set_source_files_properties(${v2vfade_model} native/all.cc PROPERTIES INCLUDE_DIRECTORIES
                              "${CMAKE_CURRENT_SOURCE_DIR}/native;${CMAKE_CURRENT_SOURCE_DIR}/native/include")
  build_lib(
    LIBNAME ${v2vfade_module}
    SOURCE_FILES ${v2vfade_model} native/all.cc
    HEADER_FILES ${v2vfade_headers}
    LIBRARIES_TO_LINK ${libcore} ${libnetwork} ${libmobility} ${libpropagation} ${libspectrum}
    TEST_SOURCES ${v2vfade_tests}
  )
  # A program that names the model only in a string uses no symbol of it, and some linkers would drop the library.
  target_link_options(${${v2vfade_target_variable}} INTERFACE $<$<PLATFORM_ID:Linux>:LINKER:--no-as-needed>)
  return()
endif()

# On its own, it builds the C API and the model as libraries for an ns-3 that is installed or built elsewhere.
cmake_minimum_required(VERSION 3.24)
project(v2vfade LANGUAGES C CXX)

option(V2VFADE_NS3 "Build the ns-3 model as well as the C API" ON)
if(V2VFADE_NS3)
  include(cmake/find-ns3.cmake)
elseif(NOT CMAKE_CXX_STANDARD)
  set(CMAKE_CXX_STANDARD 17)
endif()
include(../native/library.cmake)

if(NOT V2VFADE_NS3)
  return()
endif()

ns3_modules(ns3-base core network mobility propagation spectrum)
foreach(header ${v2vfade_headers})
  get_filename_component(name ${header} NAME)
  configure_file(${header} include/ns3/${name} COPYONLY)
endforeach()
add_library(v2vfade-ns3 SHARED ${v2vfade_model})
target_include_directories(v2vfade-ns3 PUBLIC "${PROJECT_BINARY_DIR}/include" PRIVATE "${native}")
target_link_libraries(v2vfade-ns3 PUBLIC ns3-base PRIVATE v2vfade)
target_compile_options(v2vfade-ns3 PRIVATE -fno-semantic-interposition)
target_link_options(v2vfade-ns3 INTERFACE LINKER:--no-as-needed)
install(TARGETS v2vfade-ns3 LIBRARY DESTINATION lib)
install(FILES ${v2vfade_headers} DESTINATION include/ns3)

# Only the example and the checks need Wi-Fi.
ns3_library(wifi)
if(NOT NS3_wifi AND NOT V2VFADE_CHECKS)
  message(STATUS "This ns-3 has no wifi module, so the example is left out")
  return()
endif()
ns3_modules(ns3-radio wifi)
function(ns3_program name source)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE v2vfade-ns3 ns3-radio)
endfunction()
ns3_program(beacons examples/beacons.cc)
if(NOT V2VFADE_CHECKS)
  return()
endif()

ns3_program(speed checks/speed.cc)
ns3_modules(ns3-antennas antenna)
ns3_program(spectrum-speed checks/spectrum-speed.cc)
target_link_libraries(spectrum-speed PRIVATE ns3-antennas)

# The other programs are not timed, and most of their build would go into ns-3's headers.
target_compile_options(beacons PRIVATE -O1)
target_precompile_headers(beacons PRIVATE examples/beacons.h)
foreach(name probe play contention)
  ns3_program(${name} checks/${name}.cc)
  target_compile_options(${name} PRIVATE -O1)
  target_precompile_headers(${name} REUSE_FROM beacons)
endforeach()
ns3_modules(ns3-city buildings)
target_link_libraries(probe PRIVATE ns3-city)
add_executable(test-runner checks/test-runner.cc ${v2vfade_tests})
target_link_libraries(test-runner PRIVATE v2vfade-ns3)
target_compile_options(test-runner PRIVATE -O0)
set_target_properties(test-runner PROPERTIES UNITY_BUILD ON)
