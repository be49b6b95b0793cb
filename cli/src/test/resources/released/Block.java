import org.v2vfade.fading.CascadedChannel;
import org.v2vfade.fading.CascadedLink;
import org.v2vfade.fading.Simulator;

public class Block {
    public static void main(String[] args) {
        CascadedChannel channel = CascadedLink.of(Simulator.D, 100, 100) // f1 and f2 in Hz
                .withLineOfSight(3, -100) // K, and f_los in Hz
                .channel(42);
        double[] re = new double[100_000];
        double[] im = new double[100_000];
        channel.gains(0, 10e-6, re, im); // from 0 s, in steps of 10 us
        System.out.printf("at 0.5 s: %.8f in the block, %.8f alone%n", re[50_000], channel.gain(0.5).re());
    }
}
