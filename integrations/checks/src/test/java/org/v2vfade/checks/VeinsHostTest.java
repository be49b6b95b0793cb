package org.v2vfade.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

@EnabledIfSystemProperty(named = "v2vfade.native", matches = ".+")
class VeinsHostTest extends OmnetppContract {
    private String moreModels = "";

    /** Only our radio prints each frame's power. */
    VeinsHostTest() {
        noneIsOurs = true;
    }

    @Override
    double carrierHz() {
        return 5.89e9;
    }

    @Override
    Path adapter() {
        return Programs.ROOT.resolve("integrations/veins");
    }

    @Override
    int drawsBeforeOurs() {
        return 1;
    }

    @Override
    String nedPath() {
        return Programs.BUILD.resolve("ned") + ":" + HOST.resolve("src/veins");
    }

    /**
     * Veins itself would misread the centre frequency if anything has given the process a German locale. OMNeT++ keeps
     * a copy of config.xml for every radio that there has been, so the file has as many elements without our model.
     */
    @Override
    String configuration(Setup setup) {
        String parameters = setup.parameters.entrySet().stream()
                .map(entry ->
                        "<parameter name='%s' type='double' value='%s'/>".formatted(entry.getKey(), entry.getValue()))
                .collect(Collectors.joining());
        String fading =
                "<AnalogueModel type='CascadedFading'><parameter name='model' type='string' value='%s'/>%s</AnalogueModel>"
                        .formatted(setup.model, parameters);
        boolean withoutUs = setup.model.equals("none") && !noneIsOurs;
        Programs.write(folder.resolve("config.xml"), """
                <root>
                <AnalogueModel type='SimplePathlossModel'><parameter name='alpha' type='double' value='%d'/></AnalogueModel>
                %s%s
                <Decider type='Decider80211p'><parameter name='centerFrequency' type='double' value='5.89e9'/></Decider>
                </root>
                """.formatted(
                        setup.exponent, moreModels, withoutUs ? fading.replace("AnalogueModel", "Unused") : fading));
        return """
                **.analogueModels = xmldoc("config.xml")
                **.decider = xmldoc("config.xml")
                **.txPower = %smW
                **.setHostSpeed = %b
                **.nicType = "%s"
                """.formatted(setup.milliwatts(carrierHz()), setup.smooth, withoutUs ? "Nic80211p" : "FadingNic80211p");
    }

    /** With no fading our radio still keeps tracks, so Veins's own is the one to compare with. */
    @Override
    double growth(Setup setup, int vehicles) {
        noneIsOurs = false;
        return super.growth(setup, vehicles);
    }

    /** A wall between the two, which takes next to no power. */
    @Test
    void aBuildingTakesTheLineOfSightAway() {
        moreModels = "<AnalogueModel type='SimpleObstacleShadowing'/>";
        settings.add(
                "*.obstacles.obstacles = xml(\"<obstacles><type id='building' db-per-cut='1e-12' db-per-meter='0'/>"
                        + "<poly id='wall' type='building' color='red' shape='240,10 241,10 241,900 240,900'/>"
                        + "</obstacles>\")");
        for (String model : List.of("cascaded-d", "double-ring")) {
            Setup setup = new Setup().model(model, Map.of("k", "3"));
            assertThat(worstError(setup, play(setup, crossing()), TURNING, ONCOMING, true))
                    .isLessThan(1e-9);
        }
    }

    /** The antennas are 1.5 m high. Veins also attenuates the frames, so the gains are the recorded ones. */
    @Test
    void aVehicleAsHighAsAnAntennaLimitsK() {
        moreModels = "<AnalogueModel type='VehicleObstacleShadowing'/>";
        recordGains();
        settings.add("*.withLorry = true\n**.antennaOffsetZ = 1.5m");
        for (double height : List.of(1.4, 3.0)) {
            settings.add(0, "**.lorry.height = " + height + "m");
            Transcript host = play(new Setup(), crossing());
            List<Double> gains = recorded("v2vfadeGain");
            for (int i = 0; i < gains.size(); i++) {
                host.frames.get(i).dbm = gains.get(i) - 60;
            }
            assertThat(worstError(
                            new Setup(), host, TURNING, ONCOMING, query -> query.setBlockedByVehicle(height > 1.5)))
                    .isLessThan(1e-9);
        }
    }

    @Test
    void withNoFadingOurRadioDrawsWhatVeinssOwnDoes() {
        assertNoneLeavesTheHostsDrawsAlone();
    }

    @Test
    void ourRadioRefusesAConfigurationThatNamesNoFading() {
        settings.add("**.nicType = \"FadingNic80211p\"");
        noneIsOurs = false;
        Setup forgotten = new Setup().model("none", Map.of());
        assertThat(launch(forgotten, write(crossing())).refused())
                .contains("config.xml", "would have no fading", "CascadedFading");
        moreModels =
                "<AnalogueModel type='NakagamiFading'><parameter name='constM' type='bool' value='false'/></AnalogueModel>";
        assertThat(play(forgotten, crossing()).frames).hasSize(200);
    }

    @Test
    void aValueKeepsItsUnitWhateverItsDeclaredType() {
        Setup setup = new Setup().model("cascaded-d", Map.of("k", "10 dB"));
        assertThat(worstError(setup, play(setup, crossing()), TURNING, ONCOMING, false))
                .isLessThan(1e-9);
    }

    @Test
    void fadingTwiceAndRadiosThatDoNotFadeAreRefused() {
        moreModels =
                "<AnalogueModel type='NakagamiFading'><parameter name='constM' type='bool' value='false'/></AnalogueModel>";
        assertThat(launch(new Setup(), write(crossing())).refused()).contains("config.xml:3", "applied twice");
        moreModels = "";
        settings.add("*.car0.nicType = \"Nic80211p\"");
        settings.add("*.car0.**.analogueModels = xml(\"<root><AnalogueModel type='SimplePathlossModel'>"
                + "<parameter name='alpha' type='double' value='2'/></AnalogueModel></root>\")");
        assertThat(launch(new Setup(), write(crossing())).refused()).contains("a radio that does not fade");
    }
}
