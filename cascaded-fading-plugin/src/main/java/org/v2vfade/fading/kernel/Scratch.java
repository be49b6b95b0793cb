package org.v2vfade.fading.kernel;

/** One working array for each thread, shared by all models, so that a query neither allocates nor locks. */
final class Scratch {
    private static final ThreadLocal<double[]> ARRAY = ThreadLocal.withInitial(() -> new double[256]);

    private Scratch() {}

    static double[] atLeast(int length) {
        double[] array = ARRAY.get();
        if (array.length < length) {
            array = new double[length];
            ARRAY.set(array);
        }
        return array;
    }
}
