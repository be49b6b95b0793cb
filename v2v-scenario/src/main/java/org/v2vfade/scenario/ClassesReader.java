package org.v2vfade.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.v2vfade.scenario.document.Node;
import org.v2vfade.scenario.document.Problems;
import org.v2vfade.scenario.document.Section;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.Origin;
import org.v2vfade.sim.mobility.Body;
import org.v2vfade.sim.mobility.Kind;
import org.v2vfade.sim.mobility.Mobility;
import org.v2vfade.sim.mobility.VehicleId;
import org.v2vfade.sim.radio.Rate;
import org.v2vfade.sim.scenario.AccessCategory;
import org.v2vfade.sim.scenario.Classes;
import org.v2vfade.sim.scenario.Radio;
import org.v2vfade.sim.scenario.Traffic;
import org.v2vfade.sim.scenario.VehicleClass;

/** Reads {@code network.classes}. */
final class ClassesReader {
    private static final int MAX_CLASSES = 32;
    private static final int TYPES_NAMED = 8;

    private final Section network;

    /** The class {@code default} comes first, whether or not the scenario has it. */
    private final Map<String, Section> sections = new LinkedHashMap<>();

    private final SortedMap<String, Double> shares = new TreeMap<>();

    ClassesReader(Section network) {
        this.network = network;
        sections.put(VehicleClass.DEFAULT, new Section("", new Node.Scalar(Origin.NONE, ""), new Problems()));
        if (!network.has(Keys.CLASSES)) {
            return;
        }
        Section all = network.section(Keys.CLASSES);
        all.keys().stream().limit(MAX_CLASSES).forEach(name -> sections.put(name, all.named(name, Keys.IN_CLASS)));
        if (all.keys().size() > MAX_CLASSES) {
            network.problem(Keys.CLASSES, "has more than the limit of " + MAX_CLASSES);
        }
        all.keys().stream()
                .filter(name -> name.isEmpty() || !VehicleClass.nameOf(name).equals(name))
                .forEach(name -> all.problem(name, "is no name for a class: it is empty, or has an @"));
        sections.forEach((name, section) ->
                section.find(Keys.SHARE).filter(share -> share > 0).ifPresent(share -> shares.put(name, share)));
        if (shares.values().stream().mapToDouble(Double::doubleValue).sum() > 1 + 1e-9) {
            network.problem(Keys.CLASSES, "has shares that add up to more than 100 %");
        }
    }

    Bodies bodies() {
        return new Bodies(sections);
    }

    /** Those of listed vehicles, by class. */
    Map<String, Body> listedBodies() {
        Bodies bodies = bodies();
        Map<String, Body> byClass = new LinkedHashMap<>();
        sections.keySet().forEach(name -> byClass.put(name, bodies.of(name, false)));
        return byClass;
    }

    /** For a generated road. */
    SortedMap<String, Double> shares() {
        return shares;
    }

    /** The classes of a motion's vehicles. What a class leaves out is as in the scenario's own radio and traffic. */
    Classes read(
            Mobility mobility,
            Optional<Listed> listed,
            RadioReader radios,
            Radio radio,
            TrafficReader traffic,
            Consumer<String> warn) {
        Set<String> used = mobility.types().stream()
                .map(VehicleClass::nameOf)
                .map(name -> sections.containsKey(name) ? name : VehicleClass.DEFAULT)
                .collect(Collectors.toSet());
        AccessCategory category = network.find(Keys.CATEGORY).orElse(AccessCategory.BEST_EFFORT);
        List<VehicleClass> all = new ArrayList<>();
        sections.forEach((name, own) -> {
            boolean sends = own.get(Keys.SENDS) && used.contains(name);
            Traffic messages = traffic.ofClass(own);
            Rate rate = own.find(Keys.OWN_RATE).orElse(radio.rate());
            double watts = own.find(Keys.OWN_POWER).orElse(radio.txWatts());
            int antennas = own.find(Keys.OWN_ANTENNAS).orElse(radio.antennas().count());
            Radio ownRadio = radios.radio(rate, watts, antennas, messages, sends);
            AccessCategory priority = own.find(Keys.OWN_CATEGORY).orElse(category);
            all.add(new VehicleClass(name, ownRadio, messages, priority, own.get(Keys.ANTENNA_GAIN), sends));
            // A share of 0 % may be one end of a sweep.
            if (!used.contains(name)
                    && !name.equals(VehicleClass.DEFAULT)
                    && !(own.has(Keys.SHARE) && mobility.generated())) {
                warn.accept("no vehicle is of the class " + BadInputException.quote(name) + "; " + howToUse(mobility));
            }
        });
        if (!shares.isEmpty() && !mobility.generated()) {
            warn.accept("a class's share is for a generated road, and has no effect here");
        }
        if (all.stream().noneMatch(VehicleClass::sends)) {
            network.problem(Keys.CLASSES, "leaves no vehicle that sends");
        }
        return new Classes(List.copyOf(all), kinds(listed, !mobility.format().isEmpty()));
    }

    private Function<VehicleId, Kind> kinds(Optional<Listed> listed, boolean traced) {
        List<String> names = List.copyOf(sections.keySet());
        Bodies bodies = bodies();
        return vehicle -> {
            Optional<Listed> own = listed.filter(units -> units.mobility().has(vehicle));
            return new Kind(
                    Math.max(0, names.indexOf(VehicleClass.nameOf(vehicle.type()))),
                    bodies.of(vehicle.type(), traced && own.isEmpty()),
                    own.isPresent(),
                    own.map(units -> units.groundUnderMount(vehicle)).orElse(OptionalDouble.empty()));
        };
    }

    private static String howToUse(Mobility mobility) {
        String types = mobility.types().stream()
                .filter(type -> !type.isEmpty())
                .limit(TYPES_NAMED)
                .map(BadInputException::quote)
                .collect(Collectors.joining(", "));
        return mobility.format().isEmpty()
                ? "give it a share of a generated road, or name it in a listed vehicle"
                : types.isEmpty()
                        ? "the trace gives its vehicles no types"
                        : "a class must be named as a type is, such as " + types;
    }
}
