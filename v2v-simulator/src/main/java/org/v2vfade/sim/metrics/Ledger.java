package org.v2vfade.sim.metrics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.v2vfade.sim.mobility.VehicleId;
import org.v2vfade.sim.scenario.Scenario;

/** Counts what happens on directed links, into a tally and, if the scenario asks for it, for each link by itself. */
final class Ledger {
    private final long endNanos;
    private final long deadlineNanos;
    private final double intervalsPerNano;
    private final boolean keepsLinks;
    private final Map<Ends, Integer> rows = new LinkedHashMap<>();
    private final List<LinkCounts> byRow = new ArrayList<>();

    Ledger(Scenario scenario) {
        endNanos = scenario.endNanos();
        deadlineNanos = scenario.traffic().deadlineNanos();
        intervalsPerNano = 1.0 / scenario.shortestIntervalNanos();
        keepsLinks = scenario.output().links();
    }

    /** See {@link Links#row}. */
    int row(VehicleId tx, VehicleId rx) {
        return !keepsLinks
                ? -1
                : rows.computeIfAbsent(new Ends(tx.name(), rx.name()), unused -> {
                    byRow.add(new LinkCounts());
                    return byRow.size() - 1;
                });
    }

    /**
     * Counts a frame that went on the air at an instant. It is received when it ends.
     *
     * @return whether the receiver then holds a message that is younger than the deadline
     */
    boolean attempt(Tally tally, Links links, int link, long generatedNanos, long nanos, long airtimeNanos, Fate fate) {
        tally.fates[fate.index()]++;
        long latency = nanos + airtimeNanos - generatedNanos;
        tally.byClasses[links.classes(link)].attempt(fate == Fate.RECEIVED, latency);
        if (keepsLinks) {
            byRow.get(links.row(link)).attempt(fate == Fate.RECEIVED, latency);
        }
        if (fate != Fate.RECEIVED) {
            links.lose(link);
            return links.lastSuccessNanos(link) != Links.NEVER
                    && nanos + airtimeNanos - links.newsNanos(link) < deadlineNanos;
        }
        tally.bursts.add(links.losses(link));
        long last = links.lastSuccessNanos(link);
        if (last != Links.NEVER) {
            tally.gaps.add(nanos - last, (nanos - last) * intervalsPerNano);
        }
        age(tally, links, link, nanos + airtimeNanos, airtimeNanos);
        links.succeed(link, nanos, generatedNanos);
        return latency < deadlineNanos;
    }

    /** Counts a link that ends at an instant, with the burst that is still going on. */
    void end(Tally tally, Links links, int link, long nanos, long airtimeNanos) {
        tally.bursts.add(links.losses(link));
        long lastAge = age(tally, links, link, nanos, airtimeNanos);
        boolean heard = links.lastSuccessNanos(link) != Links.NEVER;
        tally.byClasses[links.classes(link)].end(heard, lastAge);
        if (keepsLinks) {
            byRow.get(links.row(link)).end(heard, lastAge);
        }
    }

    /** Counts the time from a link's last reception to an instant, and returns its age then. */
    private long age(Tally tally, Links links, int link, long nanos, long airtimeNanos) {
        long news = links.newsNanos(link);
        long last = links.lastSuccessNanos(link);
        long from = last == Links.NEVER ? 0 : last + airtimeNanos - news;
        long to = Math.max(from, Math.min(nanos, endNanos) - news);
        tally.byClasses[links.classes(link)].age(from, to, deadlineNanos);
        if (keepsLinks) {
            byRow.get(links.row(link)).age(from, to, deadlineNanos);
        }
        return to;
    }

    Map<Ends, LinkCounts> links() {
        Map<Ends, LinkCounts> links = new LinkedHashMap<>();
        rows.forEach((ends, row) -> links.put(ends, byRow.get(row)));
        return links;
    }
}
