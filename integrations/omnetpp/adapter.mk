# Builds an adapter as a library that OMNeT++ loads, with the compiler and flags of the OMNeT++ on the PATH.
# The including file sets NAME, HOST_DIR and HOST_LIBRARY. MODE=debug suits a host that was built for debugging.
# HOST_LIB and HOST_INCLUDES name the folders of a library and of generated headers that are not in HOST_DIR/src.
MODE ?= release
OUT ?= target
MAKEFILE_INC := $(shell opp_configfilepath)
ifeq ($(MAKEFILE_INC),)
  $(error OMNeT++ is not on the PATH: source its setenv first)
endif
include $(MAKEFILE_INC)
HOST_SRC := $(abspath $(HOST_DIR))/src
HOST_LIB ?= $(HOST_SRC)
ifeq ($(wildcard $(HOST_LIB)/lib$(HOST_LIBRARY)$D$(SHARED_LIB_SUFFIX)),)
  $(error $(HOST_LIB) has no lib$(HOST_LIBRARY)$D$(SHARED_LIB_SUFFIX): name a $(NAME) that is built in $(MODE) mode)
endif

FLAGS = $(filter-out -MMD -MP -MF %.d -std=%,$(CXXFLAGS) $(CFLAGS)) -std=c++17 -O2 $(WARNINGS) \
	$(addprefix -isystem ,$(OMNETPP_INCL_DIR) $(HOST_SRC) $(HOST_INCLUDES)) -I../native/include -I../omnetpp
LINK = $(SHLIB_LD) -o $@ $(abspath $^) -L$(HOST_LIB) -l$(HOST_LIBRARY)$D -Wl,-rpath,$(HOST_LIB) \
	$(LDFLAGS) $(KERNEL_LIBS) $(SYS_LIBS)
OBJECTS := $(patsubst %.cc,$(OUT)/objects$D/%.o,$(wildcard src/*.cc))
HEADERS := $(wildcard src/*.h ../omnetpp/*.h ../native/*/*.h ../checks/include/*.h)

.DEFAULT_GOAL := $(OUT)/libv2vfade_$(NAME)$D$(SHARED_LIB_SUFFIX)

$(.DEFAULT_GOAL): $(OBJECTS) $(OUT)/objects$D/native.o
	$(LINK)

$(OUT)/libplay$D$(SHARED_LIB_SUFFIX): $(OUT)/objects$D/checks/play.o $(.DEFAULT_GOAL)
	$(LINK)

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
