# Builds an adapter as a library that OMNeT++ loads, with the compiler and flags of the OMNeT++ on the PATH.
# The including file sets NAME, HOST_DIR and HOST_LIBRARY. MODE=debug suits a host that was built for debugging.
# HOST_LIB and HOST_INCLUDES name the folders of a library and of generated headers that are not in HOST_DIR/src.

# "make -C" has left the folder in which the user typed a relative path. The shell's PWD still names it.
path = $(abspath $(or $(wildcard $1),$(wildcard $(PWD)/$1),$1))

MODE ?= release
OUT ?= target
MAKEFILE_INC := $(shell opp_configfilepath)
ifeq ($(MAKEFILE_INC),)
  $(error OMNeT++ is not on the PATH: source its setenv first)
endif
include $(MAKEFILE_INC)
HOST_SRC := $(call path,$(HOST_DIR))/src
LIB_DIR := $(if $(HOST_LIB),$(call path,$(HOST_LIB)),$(HOST_SRC))
# A CMake build, such as Artery's, has one mode and does not mark a library for debugging with "_dbg".
LIB_NAME := $(HOST_LIBRARY)$(if $(wildcard $(LIB_DIR)/../CMakeCache.txt),,$D)
ifeq ($(wildcard $(LIB_DIR)/lib$(LIB_NAME)$(SHARED_LIB_SUFFIX)),)
  $(error $(LIB_DIR) has no lib$(LIB_NAME)$(SHARED_LIB_SUFFIX): name a $(NAME) that is built in $(MODE) mode)
endif
INCLUDE_DIRS := $(OMNETPP_INCL_DIR) $(HOST_SRC) $(foreach folder,$(HOST_INCLUDES),$(call path,$(folder)))

FLAGS = $(filter-out -MMD -MP -MF %.d -std=%,$(CXXFLAGS) $(CFLAGS)) -std=c++17 -O2 $(WARNINGS) \
	$(addprefix -isystem ,$(INCLUDE_DIRS)) -I../native/include -I../omnetpp
# A library that is used only through NED names must not be dropped, as a linker with --as-needed would.
LINK = $(SHLIB_LD) -o $@ $(AS_NEEDED_OFF) $(abspath $^) -L$(LIB_DIR) -l$(LIB_NAME) -Wl,-rpath,$(LIB_DIR) \
	$(LDFLAGS) $(KERNEL_LIBS) $(SYS_LIBS)
OBJECTS := $(patsubst %.cc,$(OUT)/objects$D/%.o,$(wildcard src/*.cc))
HEADERS := $(wildcard src/*.h ../omnetpp/*.h ../native/include/*.h ../native/src/*.h ../native/src/*.inc ../checks/include/*.h)

.DEFAULT_GOAL := $(OUT)/libv2vfade_$(NAME)$D$(SHARED_LIB_SUFFIX)

$(.DEFAULT_GOAL): $(OBJECTS) $(OUT)/objects$D/native.o
	$(LINK)

$(OUT)/libplay$D$(SHARED_LIB_SUFFIX): $(OUT)/objects$D/checks/play.o $(.DEFAULT_GOAL) | $(OUT)/requested-heap.so
	$(LINK)

$(OUT)/requested-heap.so: ../checks/requested-heap.cc
	@mkdir -p $(@D)
	$(CXX) -std=c++17 -O2 -shared -fPIC -o $@ $< -ldl

$(OUT)/objects$D/native.o: ../native/all.cc $(wildcard ../native/src/*.c) $(HEADERS) $(OUT)/objects$D/flags
	$(CXX) -c $(FLAGS) -o $@ $<

$(OUT)/objects$D/%.o: %.cc $(HEADERS) $(OUT)/objects$D/flags
	@mkdir -p $(@D)
	$(CXX) -c $(FLAGS) -o $@ $<

# Another host or OMNeT++ means other flags, and then nothing that was built before may be kept.
$(OUT)/objects$D/flags: FORCE
	@mkdir -p $(@D)
	@echo '$(FLAGS)' | cmp -s - $@ || echo '$(FLAGS)' >$@

.PHONY: FORCE
