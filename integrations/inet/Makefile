# make INET_DIR=/path/to/inet     builds target/libv2vfade_inet.so
NAME := inet
HOST_DIR := $(INET_DIR)
HOST_LIBRARY := INET
include ../omnetpp/adapter.mk
