package org.v2vfade.fading.kernel;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.v2vfade.api.Gain;

/** The product of two rings at unit mean power: the tuned form of Simulators A and B. Immutable. */
public final class Cascade {
    /** Each replication makes a model, and should find the code that an earlier one has warmed up. */
    private static final Map<List<Object>, Cascade> MADE = new ConcurrentHashMap<>();

    private static final int MOST_KEPT = 64;

    private final RingTable first;
    private final RingTable second;
    private final LaneProgram program;
    private final CascadeKernel kernel;

    private Cascade(Ring first, Ring second) {
        this.first = new RingTable(first, 1, 0);
        this.second = new RingTable(second, 2, this.first.end());
        program = new LaneProgram(this.first, this.second, 1 / Math.sqrt((double) first.count() * second.count()));
        kernel = sized(this.first, this.second);
    }

    private static CascadeKernel sized(RingTable first, RingTable second) {
        try (InputStream code = Objects.requireNonNull(Cascade.class.getResourceAsStream("SizedKernel.class"))) {
            return (CascadeKernel) MethodHandles.lookup()
                    .defineHiddenClassWithClassData(code.readAllBytes(), List.of(first, second), true)
                    .lookupClass()
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (IOException | ReflectiveOperationException e) {
            throw new LinkageError("the plugin cannot load its own kernel", e);
        }
    }

    private static Cascade of(Ring first, Ring second) {
        if (MADE.size() > MOST_KEPT) {
            MADE.clear();
        }
        return MADE.computeIfAbsent(
                List.of(first.shape(), first.count(), second.count()), unused -> new Cascade(first, second));
    }

    /** The rings of Simulator A. */
    public static Cascade simulatorA(int q, int p) {
        return of(new Ring(Ring.Shape.QUARTER_CIRCLE, q), new Ring(Ring.Shape.HALF_CIRCLE, p));
    }

    /** The rings of Simulator B. */
    public static Cascade simulatorB(int n, int m) {
        return of(new Ring(Ring.Shape.QUADRATURE, n), new Ring(Ring.Shape.QUADRATURE, m));
    }

    /** The ring at the lower id. Its offset, the paper's psi, is {@link LinkHash#upperTurns} of the link. */
    public RingTable first() {
        return first;
    }

    /** The ring at the higher id. Its offset, the paper's varphi, is {@link LinkHash#lowerTurns} of the link. */
    public RingTable second() {
        return second;
    }

    /** The gain of a link whose ends have travelled so many wavelengths. */
    public void gain(long link, double wavelengths1, double wavelengths2, Gain result) {
        kernel.gain(link, wavelengths1, wavelengths2, result);
    }

    /** The same for the first links in some lanes. */
    public void gains(Lanes lanes, int count) {
        program.run(lanes, count);
    }
}
