package org.v2vfade.fading.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.v2vfade.api.Gain;

class DefaultCascadeTest {
    @Property(seed = "8", tries = 2000)
    void theDefaultRingsGiveTheGeneralKernelsBits(
            @ForAll long link, @ForAll @DoubleRange(max = 1e7) double one, @ForAll @DoubleRange(max = 1e7) double two) {
        Gain special = new Gain();
        Gain general = new Gain();
        DefaultCascade.gain(link, one, two, special);
        Cascade.simulatorB(16, 16).anyRings(link, one, two, general);
        assertThat(special).hasToString(general.toString());
    }
}
