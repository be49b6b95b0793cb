package org.v2vfade.cli.study;

/** The unit of work: one replication of one sweep point, both counted from zero. */
public record Unit(int point, int replication) {}
