# Finds one ns-3. The headers decide which, and every library then comes from beside them, so that a source tree is
# never mixed with the system's packages.
set(NS3_VERSION "" CACHE STRING "The version in the library names of an ns-3 source build; by default, any")
find_path(NS3_INCLUDE ns3/core-module.h PATH_SUFFIXES build/include REQUIRED)
get_filename_component(ns3_prefix "${NS3_INCLUDE}" DIRECTORY)
set(ns3_folders "${ns3_prefix}/lib" "${ns3_prefix}/lib64" "${ns3_prefix}/lib/${CMAKE_LIBRARY_ARCHITECTURE}")

# The core's file name gives the version and build profile that all modules share, as in libns3.48-core-default.so.
# 3-dev was once this option's default, so it too stands for any.
set(ns3_version_pattern "${NS3_VERSION}")
if(NS3_VERSION MATCHES "^(3-dev)?$")
  set(ns3_version_pattern "3*")
endif()
set(ns3_cores "")
foreach(profile "" -default -optimized -release -relwithdebinfo -debug)
  foreach(folder ${ns3_folders})
    file(GLOB found "${folder}/libns${ns3_version_pattern}-core${profile}${CMAKE_SHARED_LIBRARY_SUFFIX}"
         "${folder}/libns3-core${profile}${CMAKE_SHARED_LIBRARY_SUFFIX}")
    list(APPEND ns3_cores ${found})
  endforeach()
endforeach()
if(NS3_core)
  list(PREPEND ns3_cores "${NS3_core}")
elseif(NOT ns3_cores)
  message(FATAL_ERROR "ns-3's headers are in ${NS3_INCLUDE}, but libns${ns3_version_pattern}-core is not beside them. "
                      "Build that ns-3 first, or correct CMAKE_PREFIX_PATH or NS3_VERSION.")
endif()
list(GET ns3_cores 0 ns3_core)
message(STATUS "Using ns-3 from ${NS3_INCLUDE} and ${ns3_core}")

# Sets NS3_<module> to the module's library if there is one, unless the user has.
macro(ns3_library module)
  string(REGEX REPLACE "-core([^/]*)$" "-${module}\\1" ns3_file "${ns3_core}")
  if(NOT NS3_${module} AND EXISTS "${ns3_file}")
    set(NS3_${module} "${ns3_file}")
  endif()
endmacro()

function(ns3_modules target)
  add_library(${target} INTERFACE)
  foreach(module ${ARGN})
    ns3_library(${module})
    if(NOT NS3_${module})
      message(FATAL_ERROR "${ns3_file} is missing: enable the ${module} module in that ns-3, and build it")
    endif()
    target_link_libraries(${target} INTERFACE "${NS3_${module}}")
  endforeach()
  target_include_directories(${target} SYSTEM INTERFACE "${NS3_INCLUDE}")
endfunction()

# Newer releases need newer C++: take the oldest standard in which these headers compile.
if(NOT CMAKE_CXX_STANDARD)
  file(WRITE "${PROJECT_BINARY_DIR}/generated/standard.cc"
       "#include \"ns3/core-module.h\"\n#include \"ns3/network-module.h\"\n#include \"ns3/propagation-module.h\"\n")
  foreach(standard 17 20 23)
    set(CMAKE_CXX_STANDARD ${standard})
    execute_process(COMMAND "${CMAKE_CXX_COMPILER}" ${CMAKE_CXX${standard}_EXTENSION_COMPILE_OPTION} -fsyntax-only
                            "-I${NS3_INCLUDE}" "${PROJECT_BINARY_DIR}/generated/standard.cc"
                    RESULT_VARIABLE failed OUTPUT_QUIET ERROR_QUIET)
    if(NOT failed)
      break()
    endif()
  endforeach()
endif()
