package org.v2vfade.fading.provider;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.v2vfade.api.BatchQuery;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.ChannelStatistics;
import org.v2vfade.api.Courses;
import org.v2vfade.api.Gain;
import org.v2vfade.api.LinkConditions;
import org.v2vfade.api.Parameter;
import org.v2vfade.api.Query;
import org.v2vfade.fading.kernel.Cascade;
import org.v2vfade.fading.kernel.LineOfSight;
import org.v2vfade.fading.kernel.LinkHash;
import org.v2vfade.fading.kernel.SingleRing;
import org.v2vfade.fading.theory.BaselineTheory;

/**
 * The provider {@code multiple-scattering}: a line of sight plus single, double and triple Rayleigh terms. Single
 * scattering is a ring at each end, added; double is Simulator B; triple is B times a ring that moves at the mean
 * speed.
 */
public final class MultipleScatteringProvider extends BuiltInProvider {
    private static final Parameter<Double> LOS = power("los", "the line of sight");
    private static final Parameter<Double> SINGLE = power("single", "single scattering");
    private static final Parameter<Double> DOUBLE = power("double", "double scattering");
    private static final Parameter<Double> TRIPLE = power("triple", "triple scattering");

    public MultipleScatteringProvider() {
        super(
                "multiple-scattering",
                "A weighted sum of a line of sight and single, double and triple Rayleigh terms.",
                LOS,
                SINGLE,
                DOUBLE,
                TRIPLE,
                SINUSOIDS,
                SCATTERER_SPEED);
    }

    private static Parameter<Double> power(String name, String of) {
        return Parameter.powerRatio(name, "Relative power of " + of, 1, LineOfSight.MAX_K);
    }

    /** Once a term is named, the others are left out. */
    @Override
    public Map<String, String> defaults(Set<String> given) {
        List<String> terms = List.of(LOS.name(), SINGLE.name(), DOUBLE.name(), TRIPLE.name());
        return terms.stream().anyMatch(given::contains)
                ? terms.stream().collect(Collectors.toMap(term -> term, term -> "0"))
                : Map.of();
    }

    @Override
    public ChannelModel create(ChannelSettings settings) {
        double scattered = settings.get(SINGLE) + settings.get(DOUBLE) + settings.get(TRIPLE);
        if (!(scattered > 0 && settings.get(LOS) <= LineOfSight.MAX_K * scattered)) {
            throw new IllegalArgumentException(
                    "single, double and triple must add up to at least a millionth of los, and above zero; once one term is named, the others are 0");
        }
        return new Model(settings, scattered);
    }

    private static final class Model extends ScatteringModel {
        private final ChannelSettings settings;
        private final double single;
        private final double twice;
        private final double thrice;
        private final int smallerRing;
        private final SingleRing first;
        private final SingleRing second;
        private final Cascade cascade;

        Model(ChannelSettings settings, double scattered) {
            super(settings, settings.get(LOS) / scattered, 2);
            this.settings = settings;
            single = Math.sqrt(settings.get(SINGLE) / scattered / 2);
            twice = Math.sqrt(settings.get(DOUBLE) / scattered);
            thrice = Math.sqrt(settings.get(TRIPLE) / scattered);
            PerEnd<Integer> rings = settings.get(SINUSOIDS);
            smallerRing = Math.min(rings.first(), rings.second());
            first = new SingleRing(rings.first());
            second = new SingleRing(rings.second());
            cascade = Cascade.simulatorB(rings.first(), rings.second());
        }

        @Override
        void scatter(long link, double wavelengths1, double wavelengths2, double drifted, Gain result) {
            double re = 0;
            double im = 0;
            if (thrice > 0) {
                first.gain(LinkHash.part(link, 0), (wavelengths1 + wavelengths2) / 2, drifted, result);
                re = result.re();
                im = result.im();
                cascade.gain(LinkHash.part(link, 1), wavelengths1, wavelengths2, drifted, result);
                multiply(result, re, im);
                re = thrice * result.re();
                im = thrice * result.im();
            }
            cascade.gain(link, wavelengths1, wavelengths2, drifted, result);
            re += twice * result.re();
            im += twice * result.im();
            first.gain(LinkHash.part(link, 2), wavelengths1, drifted, result);
            re += single * result.re();
            im += single * result.im();
            second.gain(LinkHash.part(link, 3), wavelengths2, drifted, result);
            result.set(re + single * result.re(), im + single * result.im());
        }

        @Override
        public boolean follow(BatchQuery batch, Courses courses) {
            return thrice == 0
                    && follow(batch, courses, (lanes, count, steps) -> {
                        cascade.follow(lanes, count, steps);
                        first.addTo(lanes, 2, true, twice, single);
                        second.addTo(lanes, 3, false, 1, single);
                    });
        }

        /** The third ring adds half as much again. */
        @Override
        public double maxDopplerHz(Query query) {
            return (thrice > 0 ? 1.5 : 1) * super.maxDopplerHz(query);
        }

        @Override
        public Optional<ChannelStatistics> statistics(LinkConditions link) {
            return Optional.of(BaselineTheory.multipleScattering(
                    link,
                    settings.get(LOS),
                    settings.get(SINGLE),
                    settings.get(DOUBLE),
                    settings.get(TRIPLE),
                    smallerRing,
                    scattererHz()));
        }
    }
}
