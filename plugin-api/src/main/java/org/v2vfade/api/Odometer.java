package org.v2vfade.api;

/**
 * Turns one vehicle's positions into its distance travelled.
 *
 * <p>Call {@link #moveTo} at every step or course change of the mobility model, and {@link #metresAt} for queries in
 * between. Queries then leave no trace, so one link's packets cannot change another link's gains. Not thread-safe.
 */
public final class Odometer {
    private double x;
    private double y;
    private double z;
    private double metres;

    /**
     * Starts at zero metres travelled.
     *
     * @param x metres
     * @param y metres
     * @param z metres
     */
    public Odometer(double x, double y, double z) {
        jumpTo(x, y, z);
    }

    /**
     * Records a straight drive from the last recorded position.
     *
     * @param x metres
     * @param y metres
     * @param z metres
     * @return the distance travelled so far, in metres
     */
    public double moveTo(double x, double y, double z) {
        double total = metresAt(x, y, z);
        jumpTo(x, y, z);
        metres = total;
        return total;
    }

    /**
     * Records a change of position that is not a drive, such as a teleport or an instant lane change.
     *
     * @param x metres
     * @param y metres
     * @param z metres
     * @throws IllegalArgumentException if a coordinate is not finite
     */
    public void jumpTo(double x, double y, double z) {
        if (!Double.isFinite(x + y + z)) {
            throw new IllegalArgumentException("a position must be finite, not (" + x + ", " + y + ", " + z + ")");
        }
        this.x = x;
        this.y = y;
        this.z = z;
    }

    /**
     * Tells what {@link #moveTo} would return, and records nothing.
     *
     * @param x metres
     * @param y metres
     * @param z metres
     * @return the distance travelled on reaching that position, in metres
     */
    public double metresAt(double x, double y, double z) {
        double dx = x - this.x;
        double dy = y - this.y;
        double dz = z - this.z;
        return metres + Math.sqrt(dx * dx + dy * dy + dz * dz);
    }
}
