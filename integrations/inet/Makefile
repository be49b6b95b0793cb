# make INET_DIR=/path/to/inet         builds target/libv2vfade_inet.so, and puts that INET's NED files in target/ned
# make ARTERY_DIR=/path/to/artery     the same for Artery's INET; ARTERY_BUILD names a build folder other than "build"
NAME := inet
HOST_LIBRARY := INET
ifdef ARTERY_DIR
  ARTERY_BUILD ?= $(ARTERY_DIR)/build
  INET_DIR := $(ARTERY_DIR)/extern/inet
  HOST_LIB := $(ARTERY_BUILD)/extern
  HOST_INCLUDES := $(ARTERY_BUILD)/INET_gen
  CMAKE_CACHE = $(call path,$(ARTERY_BUILD))/CMakeCache.txt
  override MODE = $(if $(shell grep -s '^CMAKE_BUILD_TYPE:.*=Debug$$' $(CMAKE_CACHE)),debug,release)
endif
HOST_DIR := $(INET_DIR)
include ../omnetpp/adapter.mk

WIRELESS := $(HOST_SRC)/inet/physicallayer/wireless
DIMENSIONAL := dimensional-$(if $(wildcard $(WIRELESS)/common/analogmodel/dimensional),4.6,4.4)
NED := $(wildcard $(if $(wildcard $(WIRELESS)),ned/inet4/*.ned ned/$(DIMENSIONAL)/*.ned,ned/inet3/*.ned))

$(.DEFAULT_GOAL): | $(OUT)/ned/package.ned

$(OUT)/ned/package.ned: $(NED) $(OUT)/objects$D/flags
	rm -rf $(@D)
	mkdir -p $(@D)
	cp $(NED) $(@D)
