package org.v2vfade.study;

/** Hears what a study is doing. Calls come from any thread, one at a time. An exception from one ends the run. */
public interface StudyListener {
    /**
     * Tells how far the run is, many times a second.
     *
     * @param done replications, and parts of those that are under way
     * @param planned it grows while a {@code precision} is not yet met
     */
    default void progress(double done, long planned) {}

    /**
     * Tells that a replication has ended, and has been saved if the study has a folder.
     *
     * @param point the sweep point, from 0
     * @param replication from 0
     */
    default void replicationDone(int point, int replication) {}

    /**
     * Tells of something that may not be as the user meant it.
     *
     * @param text it may hold any text from the user's files
     */
    default void warning(String text) {}

    /**
     * Tells what was resumed, saved or written.
     *
     * @param text a sentence
     */
    default void note(String text) {}

    /**
     * Hands over the result before any table is written, so that a full disk cannot lose it.
     *
     * @param result what the run will return
     */
    default void result(StudyResult result) {}
}
