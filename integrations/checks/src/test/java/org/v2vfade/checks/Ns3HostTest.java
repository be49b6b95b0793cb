package org.v2vfade.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

@EnabledIfSystemProperty(named = "v2vfade.native", matches = ".+")
class Ns3HostTest {
    private abstract static class OnChannel extends HostContract {
        String channel;

        @Override
        double carrierHz() {
            return 5.9e9;
        }

        @Override
        String label() {
            return channel + " ";
        }

        @Override
        Programs.Result launch(Setup setup, Path script) {
            return Programs.run(
                    folder,
                    Programs.BUILD.resolve("play"),
                    "--script=" + script,
                    "--channel=" + channel,
                    "--model=" + setup.model,
                    "--parameters=" + setup.parameterText().replace(" ", "") + ";",
                    "--level=" + setup.levelDbm,
                    "--exponent=" + setup.exponent,
                    "--smooth=" + setup.smooth,
                    "--RngRun=" + setup.run);
        }

        /** ns-3 frees no node and no radio, so these vehicles are mobility models alone. */
        @Override
        double growth(Setup setup, int vehicles) {
            String usual = channel;
            channel = "bare";
            double bytes = super.growth(setup, vehicles);
            channel = usual;
            return bytes;
        }
    }

    @Nested
    class Yans extends OnChannel {
        Yans() {
            channel = "yans";
        }
    }

    @Nested
    class Spectrum extends OnChannel {
        Spectrum() {
            channel = "spectrum";
        }

        /** Debian's 3.37 finds a 10 MHz spectrum channel busy for minutes after a frame, with or without us. */
        @BeforeEach
        void needsAWifiThatWorksWithNoFading() {
            assumeTrue(play(new Setup().model("none", Map.of()), crossing())
                            .frames
                            .size()
                    == 200);
        }

        /** The ring road is 1 km long, so the second vehicle is where it would be without the extra lap. */
        @Test
        void aWraparoundModelsCopiesFadeAsTheirNodesAndLeaveNothingBehind() {
            channel = "wraparound";
            Script.Route lapAhead = new Script.Route(ONCOMING.x() + 1000, ONCOMING.y(), ONCOMING.legs());
            Script motion = new Script().smoothly(0, TURNING).smoothly(1, lapAhead);
            Transcript host = play(new Setup(), conversation(motion));
            assumeFalse(host.lines.contains("@unsupported"), "wraparound models came with ns-3.46");
            // ns-3's copy stands still for the 0.3 us of the frame's flight, which turns the line of sight by under
            // 1e-3.
            assertThat(worstError(new Setup(), host, TURNING, ONCOMING, false)).isLessThan(1e-3);
            Setup scattered = new Setup().model("cascaded-b", Map.of());
            double worst = worstError(scattered, play(scattered, motion), TURNING, ONCOMING, false);
            assertThat(worst).isLessThan(1e-9);

            motion.sends(0, 5 * Script.SECOND, Script.MILLISECOND, 100_000)
                    .add(15 * Script.SECOND, "memory", 0)
                    .add(104 * Script.SECOND, "memory", 0);
            var heap = play(new Setup(), motion).heapBytes;
            assertThat(heap.get(1) - heap.get(0)).isLessThan(89_000);
            Programs.figure(
                    "wraparound gains within %.0e, heap %+d B in 89,000 queries", worst, heap.get(1) - heap.get(0));
        }
    }
}
