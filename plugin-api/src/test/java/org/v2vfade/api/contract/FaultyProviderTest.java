package org.v2vfade.api.contract;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.Endpoint;
import org.v2vfade.api.Gain;
import org.v2vfade.api.Query;

/** Each rule's test passes a small correct model, and fails the same model with that rule broken. */
class FaultyProviderTest {
    enum Fault {
        STATEFUL(ChannelProviderContract::isPure),
        DIRECTED(ChannelProviderContract::isReciprocal),
        CLIPPED(ChannelProviderContract::hasUnitMeanPower),
        SPEED_TIMES_TIME(ChannelProviderContract::isContinuous),
        SILENT_AT_REST(ChannelProviderContract::keepsTheRulesOnAStandingLink),
        IDLE_SCATTERERS(ChannelProviderContract::keepsTheRulesOnAStandingLink),
        JUMPY_AT_REST(ChannelProviderContract::keepsTheRulesOnAStandingLink),
        LOWER_ID_ONLY(ChannelProviderContract::isIndependent),
        SEED_PLUS_ID(ChannelProviderContract::isIndependent),
        CACHING(ChannelProviderContract::isBounded),
        ALLOCATING(ChannelProviderContract::allocatesNothing);

        final Consumer<ChannelProviderContract> rule;

        Fault(Consumer<ChannelProviderContract> rule) {
            this.rule = rule;
        }
    }

    private static final class Model implements ChannelModel {
        final Fault fault;
        final long seed;
        final Map<Long, Double> cache = new HashMap<>();
        int calls;
        volatile Object garbage;

        Model(Fault fault, long seed) {
            this.fault = fault;
            this.seed = seed;
        }

        static long mix(long x) {
            long z = (x ^ (x >>> 31)) * 0x9E3779B97F4A7C15L + 1;
            z = (z ^ (z >>> 29)) * 0xBF58476D1CE4E5B9L;
            return z ^ (z >>> 32);
        }

        @Override
        public void gain(Query query, Gain result) {
            Endpoint tx = query.transmitter();
            Endpoint rx = query.receiver();
            long low = fault == Fault.DIRECTED ? tx.id() : Math.min(tx.id(), rx.id());
            long high = fault == Fault.LOWER_ID_ONLY ? 0 : Math.max(tx.id(), rx.id());
            long key = fault == Fault.SEED_PLUS_ID ? mix(mix(seed + high) + low) : mix(mix(mix(seed) + low) + high);
            double metres = fault == Fault.SPEED_TIMES_TIME
                    ? (tx.vx() + rx.vx()) * query.timeNanos() * 1e-9
                    : tx.travelledMetres() + rx.travelledMetres();
            double phase =
                    2 * Math.PI * (key >>> 11) * 0x1p-53 + 100 * metres + (fault == Fault.STATEFUL ? calls++ : 0);
            phase += fault == Fault.JUMPY_AT_REST && tx.speed() == 0 ? query.timeNanos() : 0;
            double amplitude = fault == Fault.SILENT_AT_REST && tx.speed() == 0 ? 0 : Math.sqrt(2) * Math.cos(phase);
            if (fault == Fault.CACHING) {
                cache.put(key, phase);
            } else if (fault == Fault.ALLOCATING) {
                garbage = new double[2];
            }
            result.set(fault == Fault.CLIPPED ? Math.min(1.3, amplitude) : amplitude, 0);
        }

        @Override
        public double scattererSpeed() {
            return fault == Fault.IDLE_SCATTERERS ? 5 : 0;
        }
    }

    private static ChannelProviderContract contract(Fault fault) {
        return () -> new ChannelProvider() {
            @Override
            public String name() {
                return "faulty";
            }

            @Override
            public String description() {
                return "One sinusoid.";
            }

            @Override
            public int apiVersion() {
                return API_VERSION;
            }

            @Override
            public ChannelModel create(ChannelSettings settings) {
                return new Model(fault, settings.seed());
            }
        };
    }

    @ParameterizedTest
    @EnumSource(Fault.class)
    void theRuleFailsOnlyWithItsFault(Fault fault) {
        fault.rule.accept(contract(null));
        assertThatThrownBy(() -> fault.rule.accept(contract(fault))).isInstanceOf(AssertionError.class);
    }

    @Test
    void anUnregisteredProviderIsNotFound() {
        assertThatThrownBy(contract(null)::isFoundByItsName).hasMessageContaining("unknown channel model 'faulty'");
    }
}
