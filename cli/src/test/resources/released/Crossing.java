import org.v2vfade.study.Comparison;
import org.v2vfade.study.PointResult;
import org.v2vfade.study.Study;
import org.v2vfade.study.StudyResult;

public class Crossing {
    public static void main(String[] args) {
        Study study = Study.parse("""
                replications: 100
                channel: cascaded-d
                link: {tx-speed: 50 km/h, rx-speed: 30 km/h}
                """); // or Study.load(Path.of("crossing.yaml"))
        StudyResult result = study.with("link.mean-snr", "15 dB").with("sweep.channel.k", "[0, 5]").run();
        for (PointResult point : result.points()) {
            System.out.println(point.name() + ": " + point.errorRate() + " of " + point.attempts() + " lost");
        }
        Comparison effect = result.comparisons().get(0);
        System.out.printf("A line of sight leaves at most %.3f of the losses%n", effect.ratio().high());
    }
}
