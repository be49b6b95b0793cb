package org.v2vfade.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.v2vfade.fixtures.Studies;

/** One antenna height for each vehicle. Losses floored at 0 have means of 5.202 dB and, behind a tall one, 9.038 dB. */
class HeightsTest {
    private static final int REPLICATIONS = 400;
    private static final double SPREAD = 4 * 4.5 / Math.sqrt(REPLICATIONS);

    @TempDir
    Path folder;

    private Study study(String network) throws IOException {
        return Studies.study(
                folder, "channel: none\nduration: 0.1 s\nnetwork: {mac: ideal, range: 3 km, " + network + "}");
    }

    /** The mean loss from a to b, beyond that of free space. */
    private double excessDb(String network) throws IOException {
        DoubleSummaryStatistics loss = new DoubleSummaryStatistics();
        study(network)
                .with("replications=" + REPLICATIONS)
                .onPacket(packet -> {
                    if (packet.tx().equals("a") && packet.rx().equals("b")) {
                        loss.accept(70.135 - 20 * Math.log10(packet.distanceMetres()) - packet.snrDb());
                    }
                })
                .run();
        assertThat(loss.getCount()).isEqualTo(REPLICATIONS);
        return loss.getAverage();
    }

    /** Writes vehicles that creep east, each as id, type, x and z. */
    private void trace(String... vehicles) throws IOException {
        StringBuilder rows = new StringBuilder("time,id,type,x,z,y\n");
        for (int second = 0; second <= 2; second++) {
            for (String vehicle : vehicles) {
                String[] cells = vehicle.split(",");
                rows.append("%d,%s,%s,%s,%s,0\n"
                        .formatted(second, cells[0], cells[1], Double.parseDouble(cells[2]) + second, cells[3]));
            }
        }
        Files.writeString(folder.resolve("cars.csv"), rows);
    }

    /**
     * At 2 km free space loses 113.885 dB. Two rays lose 40 lg d - 20 lg (h1 h2), and WINNER+ 40 lg d + 7.56 - 17.3 lg
     * ((h1 - 1)(h2 - 1)) + 2.7 lg f.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            two-ray                                  | 0 m | 9.991
            two-ray                                  | 4 m | 2.032
            {model: two-ray, antenna-height: 1.5 m}  | 4 m | 11.112
            winner-b1                                | 4 m | 23.381
            """)
    void aPathLossTakesBothAntennasHeights(String loss, String z, double db) throws IOException {
        assertThat(excessDb("path-loss: " + loss + ", vehicles: [{id: a, position: [0 m, 0 m, " + z
                        + "]}, {id: b, position: [2 km, 0 m]}]"))
                .isCloseTo(db, within(2e-3));
    }

    @Test
    void anAntennaUnderTheEnvironmentIsRefused() throws IOException {
        assertThat(Studies.refusal(study("path-loss: winner-b1, vehicles: [{position: [0 m, 0 m, 0.5 m]}]")::check))
                .contains("above the environment-height", "0.5 m");
    }

    /** The mast's antenna is 5.6 m above the road, which is 520 m up. */
    @ParameterizedTest
    @CsvSource({"', 525.6 m', 5", "'', 3"})
    void aListedVehicleStandsOnTheNearestRoad(String z, double metres) throws IOException {
        trace("a,car,0,520", "far,car,900,470");
        DoubleSummaryStatistics distances = new DoubleSummaryStatistics();
        study("trace: cars.csv, vehicles: [{id: b, position: [0 m, 3 m" + z + "]}]")
                .onPacket(packet -> {
                    if (packet.tx().equals("a") && packet.rx().equals("b")) {
                        distances.accept(packet.distanceMetres());
                    }
                })
                .run();
        assertThat(distances.getAverage()).isCloseTo(metres, within(0.01));
    }

    /**
     * Beyond 1016 m every link has a car in its way, at a further 15 lg d - 41 = 8.515 dB. The path loss is 0.048 dB
     * under free space's.
     */
    @ParameterizedTest
    @CsvSource({"5, 5, -0.048", "5, 0, 13.467", "1, 1, 17.467"})
    void statisticalBlockingIsByACarOfTheDefaultClass(int one, int other, double db) throws IOException {
        assertThat(excessDb(
                        "shadowing: false, vehicles: [{id: a, position: [0 m, 0 m, %d m]}, {id: b, position: [2 km, 0 m, %d m]}]"
                                .formatted(one, other)))
                .isCloseTo(db, within(db < 0 ? 1e-3 : SPREAD));
    }

    @ParameterizedTest
    @CsvSource({
        "car, 10, 10, 5.202",
        "veh_passenger, 10, 10, 5.202",
        "bus, 10, 10, 9.038",
        "city_bus, 10, 10, 9.038",
        "Truck2, 10, 10, 9.038",
        "minibusy, 10, 10, 5.202",
        "motorcycle, 10, 10, 0",
        // A slope, a bump, a bridge and an underpass.
        "car, 12.5, 15, 5.202",
        "bus, 12.5, 15, 9.038",
        "car, 10.05, 10, 5.202",
        "car, 11, 10, 9.038",
        "bus, 16, 10, 0",
        "bus, 4, 10, 0"
    })
    void aTracesVehicleHasSumosSizeAndStandsOnItsZ(String type, double z, double farZ, double db) throws IOException {
        trace("a,car,0,10", "between," + type + ",50," + z, "b,car,100," + farZ);
        assertThat(excessDb("trace: cars.csv, path-loss: free-space, blocking: geometric"))
                .isCloseTo(db, within(db == 0 ? 1e-3 : SPREAD));
    }

    @Test
    void aTypeOfUnknownSizeIsNamed() throws IOException {
        trace("a,DEFAULT_VEHTYPE,0,0", "b,van_xl,50,0", "c,bus,90,0");
        assertThat(Studies.warnings(study("trace: cars.csv, blocking: geometric")))
                .contains("type 'van_xl', so");
        assertThat(Studies.warnings(study("trace: cars.csv"))).doesNotContain("van_xl");
    }

    @Test
    void aListedVehicleInsideABuildingIsNamed() throws IOException {
        assertThat(
                        Studies.warnings(
                                study(
                                        "grid: {}, vehicles: [{id: in, position: [50 m, 50 m, 5 m]}, {id: out, position: [100 m, 50 m]}]")))
                .contains("vehicle 'in' stands inside a building");
    }

    /** The road has enough vehicles for a spatial index. */
    @Test
    void aListedVehicleBeyondARingsEndHasTheSameNeighbours() throws IOException {
        Study ring = study("classes: {default: {sends: false}, mast: {}}, highway: {vehicles: 320}, vehicles: []")
                .with("network.range=500 m");
        long[] attempts = Stream.of("1 km", "5 km")
                .mapToLong(x -> ring.with("network.vehicles=[{class: mast, position: [" + x + ", 9 m]}]")
                        .run()
                        .points()
                        .get(0)
                        .attempts())
                .toArray();
        assertThat(attempts[1]).isEqualTo(attempts[0]).isGreaterThan(100);
    }
}
