import org.v2vfade.api.Gain;
import org.v2vfade.fading.CascadedLink;
import org.v2vfade.fading.Simulator;
import org.v2vfade.fading.formula.PlainFormula;

public class Equation {
    public static void main(String[] args) {
        CascadedLink link = CascadedLink.of(Simulator.D, 100, 80).withLineOfSight(3, -60);
        PlainFormula formula = new PlainFormula(Simulator.D, 3, link.realisation(42));
        double t = 0.25;
        Gain plain = formula.h(100 * t, 80 * t, -60 * t);
        Gain fast = link.channel(42).gain(t);
        System.out.printf("plain %.8f %+.8fj%n", plain.re(), plain.im());
        System.out.printf("fast  %.8f %+.8fj%n", fast.re(), fast.im());
    }
}
