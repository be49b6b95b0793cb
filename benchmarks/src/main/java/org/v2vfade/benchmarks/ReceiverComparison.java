package org.v2vfade.benchmarks;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.v2vfade.study.PointResult;
import org.v2vfade.study.Study;

/** The two tables of docs/receiver.md. They are of error rates, not of speed. */
final class ReceiverComparison {
    private ReceiverComparison() {}

    static void run() {
        for (String profile : List.of("rural-los", "highway-nlos")) {
            System.out.println("SNR for 10 % lost, " + profile + ": "
                    + Stream.of("3", "4.5", "6", "9", "12", "18", "24", "27")
                            .map(rate -> String.format("%.2f", tenPerCent(profile, rate)))
                            .collect(Collectors.joining(" | ")));
        }
        for (String channel : List.of("cascaded-b", "cascaded-d")) {
            for (String snr : List.of("15 dB", "25 dB")) {
                Study study = Study.parse(
                                "{replications: 1000, link: {}, sweep: {radio.error-model: [nist, ofdm-fast]}}")
                        .with("channel", channel)
                        .with("link.mean-snr", snr);
                StringJoiner row = new StringJoiner(" | ", channel + " at " + snr + ", ofdm-fast over nist: ", "");
                for (int hertz : new int[] {20, 160, 237, 320, 656}) {
                    List<PointResult> points = study.with("link.tx-doppler", hertz + " Hz")
                            .with("link.rx-doppler", hertz + " Hz")
                            .run()
                            .points();
                    row.add(points.get(1).against(points.get(0)).ratio() + " of "
                            + points.get(0).errorRate().value());
                }
                System.out.println(row);
            }
        }
    }

    /** By bisection, with the same 5,000 frames at each step. NaN if the error floor is higher. */
    private static double tenPerCent(String profile, String rate) {
        Study study = Study.parse(
                        "{channel: c2c, replications: 100, duration: 5 s, radio: {error-model: ofdm, receiver: tracking}, traffic: {size: 350 B}, link: {}}")
                .with("multipath", profile)
                .with("radio.rate", rate + " Mb/s");
        double low = 0;
        double high = 40;
        while (high - low > 0.05) {
            double middle = (low + high) / 2;
            boolean enough = study.with("link.mean-snr", middle + " dB")
                            .run()
                            .points()
                            .get(0)
                            .errorRate()
                            .value()
                    < 0.1;
            low = enough ? low : middle;
            high = enough ? middle : high;
        }
        return high == 40 ? Double.NaN : (low + high) / 2;
    }
}
