import io.jbotsim.core.Message;
import io.jbotsim.core.Node;
import io.jbotsim.core.Topology;
import java.util.Map;
import org.v2vfade.jbotsim.FadingMessageEngine;
import org.v2vfade.jbotsim.Rounds;

public class Pair {
    static class Car extends Node {
        int heard;
        @Override public void onClock() { translate(1, 0); sendAll(new Message("hello")); }
        @Override public void onMessage(Message message) { heard++; }
    }

    public static void main(String[] args) {
        Topology topology = new Topology();
        topology.setCommunicationRange(2000); // JBotSim offers a message to nobody further away
        topology.setMessageEngine(FadingMessageEngine.builder(0.1, 2) // seconds a round, metres a unit
                .model("cascaded-d", Map.of("k", "1"))
                .build(topology));
        Car car = new Car();
        topology.addNode(10, 10, car);
        topology.addNode(10, 400, new Car());
        Rounds.run(topology, 100); // headless; or start the topology as usual
        System.out.println(car.heard + " of 99 messages arrived");
    }
}
