package org.v2vfade.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

@EnabledIfSystemProperty(named = "v2vfade.native", matches = ".+")
class InetHostTest extends OmnetppContract {
    private static final String GENERATION = System.getProperty("v2vfade.inet", "inet4");

    @Override
    double carrierHz() {
        return 5.89e9;
    }

    @Override
    Path adapter() {
        return Programs.ROOT.resolve("integrations/inet");
    }

    @Override
    String nedPath() {
        return adapter().resolve("ned/" + GENERATION) + ":" + HOST.resolve("src");
    }

    /** INET 3 names a part of the medium in a parameter. */
    private static String choose(String part, String type) {
        return "*.radioMedium." + part + (GENERATION.equals("inet3") ? "Type" : ".typename") + " = \"" + type + "\"\n";
    }

    @Override
    String configuration(Setup setup) {
        return choose("pathLoss", setup.model.equals("none") ? "FreeSpacePathLoss" : "CascadedFadingPathLoss")
                + """
                **.pathLoss.model = "%s"
                **.pathLoss.channelParameters = "%s"
                **.pathLoss**.alpha = %d
                **.transmitter.power = %smW
                **.smooth = %b
                **.antenna.mobilityModule = "%s"
                """.formatted(
                                setup.model,
                                setup.parameterText(),
                                setup.exponent,
                                setup.milliwatts(carrierHz()),
                                setup.smooth,
                                GENERATION.equals("inet3") ? ".mobility" : "^.^.mobility");
    }

    /** The fading is what is left after the wall's own loss. */
    @Test
    void anObstacleTakesTheLineOfSightAway() {
        settings.add(choose("obstacleLoss", "DielectricObstacleLoss"));
        settings.add("*.physicalEnvironment.config = xml(\"<environment><object position='min 240 0 -5' "
                + "shape='cuboid 0.1 2000 10' material='glass'/></environment>\")");
        Transcript host = play(new Setup(), crossing());
        List<Transcript.Frame> wall = play(new Setup().model("none", Map.of()), crossing()).frames;
        for (int i = 0; i < wall.size(); i++) {
            host.frames.get(i).dbm -= wall.get(i).dbm + 60;
        }
        assertThat(worstError(new Setup(), host, TURNING, ONCOMING, true)).isLessThan(1e-9);
    }

    /** The mean power is 3 dB under the sensitivity, so every frame that arrives does so on a peak. */
    @Test
    void theRangeFilterLosesNoFrame() {
        settings.add("**.sensitivity = -85dBm");
        Script convoy = conversation(new Script()
                .smoothly(0, Script.Route.straight(100, 100, 20, 0))
                .smoothly(1, Script.Route.straight(200, 100, 20, 0)));
        Setup setup = new Setup().model("cascaded-b", Map.of()).level(-48, 2);
        double unfiltered = play(setup, convoy).errorRate();
        settings.add("*.radioMedium.rangeFilter = \"communicationRange\"");
        assertThat(play(setup, convoy).errorRate()).isEqualTo(unfiltered).isLessThan(0.95);
        settings.add("**.rangeMargin = 0dB");
        assertThat(play(setup, convoy).errorRate()).isEqualTo(1);
    }

    @Test
    void fadingTwiceAndAMediumThatCannotFadeAreRefused() {
        settings.add("**.pathLoss.mean.typename = \"NakagamiFading\"");
        assertThat(launch(new Setup(), write(crossing())).refused()).contains("applied twice", "NakagamiFading");
        settings.set(0, "*.radioMedium.typename = \"Ieee80211DimensionalRadioMedium\"");
        assertThat(launch(new Setup(), write(crossing())).refused()).contains("needs a scalar radio medium");
    }
}
