# The C API as a shared library, with the bridge to providers in a JVM.
cmake_minimum_required(VERSION 3.24)
project(v2vfade LANGUAGES C CXX)

if(NOT CMAKE_CXX_STANDARD)
  set(CMAKE_CXX_STANDARD 17)
endif()
include(library.cmake)
