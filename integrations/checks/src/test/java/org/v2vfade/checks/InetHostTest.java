package org.v2vfade.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.v2vfade.api.Query;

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
    int drawsBeforeOurs() {
        return 0;
    }

    @Override
    String nedPath() {
        return Programs.BUILD.resolve("ned") + ":" + HOST.resolve("src");
    }

    /** INET 3 names a part of the medium in a parameter. */
    private static String choose(String part, String type) {
        return "*.radioMedium." + part + (GENERATION.equals("inet3") ? "Type" : ".typename") + " = \"" + type + "\"\n";
    }

    /** An analog model that knows no power. Each version has another name for it. */
    private static String unitDisk() {
        if (GENERATION.equals("inet3")) {
            return "IdealAnalogModel";
        }
        Path since46 = HOST.resolve("src/inet/physicallayer/wireless/common/analogmodel/unitdisk");
        return Files.exists(since46) ? "UnitDiskMediumAnalogModel" : "UnitDiskAnalogModel";
    }

    private static String antennaOn(String mobility) {
        return (GENERATION.equals("inet3") ? "." : "^.^.") + mobility;
    }

    @Override
    String configuration(Setup setup) {
        return choose(
                        "pathLoss",
                        setup.model.equals("none") && !noneIsOurs ? "FreeSpacePathLoss" : "CascadedFadingPathLoss")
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
                                antennaOn("mobility"));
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
    void theModelNoneDrawsWhatInetsOwnPathLossDoes() {
        assertNoneLeavesTheHostsDrawsAlone();
    }

    @Test
    @DisabledIfSystemProperty(named = "v2vfade.inet", matches = "inet3")
    void aDimensionalMediumHasJavasGainsAndNeedsBothModules() {
        settings.add("*.radioMedium.typename = \"Ieee80211DimensionalRadioMedium\"");
        settings.add("**.radio.typename = \"Ieee80211DimensionalRadio\"");
        assertThat(launch(new Setup(), write(crossing())).refused())
                .contains("analogModel.typename = \"FadingDimensionalAnalogModel\"");

        settings.add(choose("analogModel", "FadingDimensionalAnalogModel"));
        Setup setup = new Setup().level(-88, 0);
        Transcript host = play(setup, crossing());
        assertThat(worstError(setup, host, TURNING, ONCOMING, false)).isLessThan(1e-9);
        assertThat(host.frames)
                .filteredOn(frame -> frame.dbm > -86)
                .isNotEmpty()
                .allMatch(frame -> frame.heard);
        assertThat(host.frames)
                .filteredOn(frame -> frame.dbm < -96)
                .isNotEmpty()
                .noneMatch(frame -> frame.heard);

        assertThat(launch(new Setup().model("none", Map.of()), write(crossing()))
                        .refused())
                .contains("pathLoss.typename = \"CascadedFadingPathLoss\"");
    }

    /** Were the antenna's steps noticed only when a frame is sent, other vehicles' frames would change its gains. */
    @Test
    void anAntennaThatEmitsNoSignalStepsWithItsVehicle() {
        Script steps = conversation(new Script()
                .inSteps(0, TURNING, 100 * Script.MILLISECOND, 5 * Script.SECOND, true)
                .inSteps(1, ONCOMING, 100 * Script.MILLISECOND, 5 * Script.SECOND, true));
        settings.add("**.withAntennaMobility = true");
        List<String> onTheVehicle = play(new Setup().stepped(), steps).lines;
        settings.add("**.antenna.mobilityModule = \"" + antennaOn("antennaMobility") + "\"");
        assertThat(play(new Setup().stepped(), steps).lines)
                .hasSizeGreaterThan(200)
                .isEqualTo(onTheVehicle);
    }

    /** The player has a stand-in for Artery's classifier. */
    @Test
    void gemv2sClassOfALinkReachesTheModel() {
        settings.add("**.pathLoss.mean.typename = \"ClassifyingPathLoss\"");
        Map<String, Consumer<Query>> classes = Map.of(
                "LOS", query -> query.setBlocked(false),
                "NLOSv", query -> query.setBlockedByVehicle(true),
                "NLOSb", query -> query.setBlocked(true),
                "NLOSf", query -> query.setBlocked(true));
        classes.forEach((name, path) -> {
            settings.add(0, "**.linkClass = \"" + name + "\"");
            assertThat(worstError(new Setup(), play(new Setup(), crossing()), TURNING, ONCOMING, path))
                    .as(name)
                    .isLessThan(1e-9);
        });
    }

    @Test
    void aSettingLeftBehindStopsTheRunAndOtherLinesWithNoEffectGetAWarning() {
        Path script = write(crossing());
        assertThat(launch(new Setup(), script).ok()).doesNotContain("v2vfade: warning");
        settings.add("*.radioMedium.pathLoss.systemLoss = 3dB");
        assertThat(launch(new Setup(), script).refused())
                .contains("pathLoss.systemLoss = 3dB would have no effect", "pathLoss.mean.systemLoss");
        settings.add("*.radioMedium.pathLoss.mean.systemLoss = 0dB");
        assertThat(launch(new Setup(), script).ok()).contains("pathLoss.systemLoss = 3dB has no effect");
        settings.set(0, choose("pathLoss", "FreeSpacePathLoss"));
        assertThat(launch(new Setup(), script).ok()).contains("this run has no fading of ours");
    }

    private List<Double> powersWithNoFading(String... lines) {
        settings.clear();
        settings.add("**.breakpointDistance = 10m\n**.l01 = 40\n**.l02 = 60\n**.alpha1 = 2\n**.alpha2 = 3.5");
        settings.addAll(List.of(lines));
        Transcript host = play(new Setup().model("none", Map.of()), crossing());
        assertThat(host.frames).hasSize(200);
        return host.frames.stream().map(frame -> frame.dbm).toList();
    }

    /** The expected powers are from runs with no module of ours. */
    @Test
    void thePathLossOfALaterLineBecomesTheMean() {
        String ours = choose("pathLoss", "CascadedFadingPathLoss");
        String theirs = choose("pathLoss", "BreakpointPathLoss");
        List<Double> freeSpace = powersWithNoFading();
        assertThat(powersWithNoFading(ours, choose("pathLoss", "NakagamiFading")))
                .isEqualTo(freeSpace);
        List<Double> twoSlopes = powersWithNoFading(theirs);
        assertThat(powersWithNoFading(ours, theirs)).isEqualTo(twoSlopes).isNotEqualTo(freeSpace);

        assertThat(launch(new Setup(), write(crossing())).ok()).doesNotContain("v2vfade: warning");
        settings.add("**.pathLoss.mean.typename = \"FreeSpacePathLoss\"");
        assertThat(launch(new Setup(), write(crossing())).ok()).contains("BreakpointPathLoss has no effect");
    }

    @Test
    void aPathLossThatNedChoosesOrSetsIsNotDropped() {
        Path script = write(crossing());
        settings.add("network = play.PlayWithInheritedPathLoss");
        assertThat(launch(new Setup(), script).refused())
                .contains("BreakpointPathLoss", "in the NED type PlayWithPathLoss", "pathLoss.mean.typename");
        settings.add("**.pathLoss.mean.typename = \"FreeSpacePathLoss\"");
        assertThat(launch(new Setup(), script).ok()).doesNotContain("v2vfade: warning");

        settings.set(0, "network = play.PlayWithSystemLoss");
        assertThat(launch(new Setup(), script).refused()).contains("PlayWithSystemLoss", "pathLoss.mean.systemLoss");
        settings.add("**.pathLoss.mean.systemLoss = 3dB");
        assertThat(launch(new Setup(), script).ok()).doesNotContain("v2vfade: warning");
    }

    @Test
    @DisabledIfSystemProperty(named = "v2vfade.inet", matches = "inet3")
    void theDimensionalLineOnAScalarMediumIsNamed() {
        settings.add(choose("analogModel", "FadingDimensionalAnalogModel"));
        assertThat(launch(new Setup(), write(crossing())).refused())
                .contains("this medium is scalar", "FadingDimensionalAnalogModel");
    }

    @Test
    void fadingTwiceAndAMediumThatCannotFadeAreRefused() {
        settings.add("**.pathLoss.mean.typename = \"NakagamiFading\"");
        assertThat(launch(new Setup(), write(crossing())).refused()).contains("applied twice", "NakagamiFading");
        settings.set(0, choose("analogModel", unitDisk()));
        assertThat(launch(new Setup(), write(crossing())).refused()).contains("needs a scalar radio medium");
    }

    @Test
    void anOlderInetIsToldWhichVersionsWillDo() {
        for (String version : List.of("0x0306", "0x0402", "0x0403")) {
            Programs.write(folder.resolve("inet/common/INETDefs.h"), "#define INET_VERSION " + version + "\n");
            assertThat(Programs.run(folder, "c++", "-E", "-I.", adapter().resolve("src/Versions.h"))
                            .refused())
                    .contains("needs INET 4.4 to 4.7");
        }
    }
}
