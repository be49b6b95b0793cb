# make VEINS_DIR=/path/to/veins     builds target/libv2vfade_veins.so
NAME := veins
HOST_DIR := $(VEINS_DIR)
HOST_LIBRARY := veins
include ../omnetpp/adapter.mk
