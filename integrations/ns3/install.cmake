# Copies the module into an ns-3 source tree, as contrib/v2vfade.
#   cmake -P integrations/ns3/install.cmake NS3_DIR
if(NOT CMAKE_ARGC EQUAL 4)
  message(FATAL_ERROR "Usage: cmake -P ${CMAKE_CURRENT_LIST_FILE} NS3_DIR")
endif()
get_filename_component(tree "${CMAKE_ARGV3}" ABSOLUTE)
if(NOT EXISTS "${tree}/src/core/CMakeLists.txt")
  message(FATAL_ERROR "${tree} is not the source tree of ns-3.36 or later: it has no src/core/CMakeLists.txt")
endif()

set(from "${CMAKE_CURRENT_LIST_DIR}")
set(module "${tree}/contrib/v2vfade")
if(IS_SYMLINK "${module}")
  message(FATAL_ERROR "${module} is a symbolic link. Remove it first")
endif()

# Unlike file(COPY), this dates a changed file now, so that ns-3 compiles it again.
function(copy root destination)
  list(TRANSFORM ARGN PREPEND "${root}/")
  file(GLOB files RELATIVE "${root}" ${ARGN})
  foreach(file ${files})
    configure_file("${root}/${file}" "${destination}/${file}" COPYONLY)
  endforeach()
endfunction()
copy("${from}" "${module}" CMakeLists.txt doc/* examples/* model/* test/*)
copy("${from}/../native" "${module}/native" all.cc include/* src/*)
message(STATUS "Installed ${module}. Now run './ns3 configure' in ${tree}")
