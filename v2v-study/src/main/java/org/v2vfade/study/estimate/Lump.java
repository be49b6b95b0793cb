package org.v2vfade.study.estimate;

/**
 * Losses that come together: so many directed links that each lose so many messages in a row. A run may have missed
 * such an event altogether, so every interval leaves room for it.
 */
record Lump(double links, double length) {

    double attempts() {
        return links * length;
    }
}
