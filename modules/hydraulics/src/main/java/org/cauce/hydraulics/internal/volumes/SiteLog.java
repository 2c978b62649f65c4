package org.cauce.hydraulics.internal.volumes;

import java.util.List;
import java.util.Optional;
import org.cauce.hydraulics.internal.canal.Setting;
import org.cauce.hydraulics.internal.unsteady.Delivery;
import org.cauce.hydraulics.internal.unsteady.Recording;
import org.cauce.hydraulics.internal.unsteady.Series;
import org.cauce.hydraulics.internal.unsteady.Tap;
import org.cauce.hydraulics.structure.Conditions;
import org.cauce.hydraulics.structure.Passage;
import org.cauce.hydraulics.structure.PlacedStructure;

/** What a structure or a turnout did through a run. */
public final class SiteLog implements Tap {
    /** A structure's state at some time. */
    public record Moment(double time, Conditions conditions, Passage passage) {}

    private record Levels(double time, double upstream, double downstream, double opening, double discharge) {}

    private final String id;
    private final List<? extends Edge> edges;
    private final Delivery delivery = new Delivery();
    private final Series discharge;
    private final Optional<Series> opening;
    private final Optional<Series> depth;
    private Levels fullest;
    private Levels latest;
    private double struck;

    /** @param edges a check, or the shares of a turnout */
    SiteLog(String id, List<? extends Edge> edges, Recording recording) {
        this.id = id;
        this.edges = edges;
        discharge = recording.follow(this::flow);
        opening = edges.get(0) instanceof Check check
                        && check.site.law().greatestOpening().isPresent()
                        && check.setting().discharge().isEmpty()
                ? Optional.of(recording.follow(() -> Math.min(check.opening(), 10 * check.left.table.height)))
                : Optional.empty();
        depth = opening.map(known -> recording.follow(() -> edges.get(0).left.depth));
        fullest = levels(0);
        latest = fullest;
        delivery.add(0, setting().discharge(), flow());
    }

    public String id() {
        return id;
    }

    @Override
    public Delivery delivery() {
        return delivery;
    }

    @Override
    public Series discharge() {
        return discharge;
    }

    /** Of a gate across a canal, unless it passes a discharge. */
    public Optional<Series> opening() {
        return opening;
    }

    /** Upstream of such a gate. */
    public Optional<Series> depth() {
        return depth;
    }

    public Optional<Regulator> regulator() {
        return edges.get(0) instanceof Check check ? check.regulator() : Optional.empty();
    }

    /** For how long supercritical water ran into it, or past it. */
    public double struck() {
        return struck;
    }

    /** When it passed most; absent if it has no structure. */
    public Optional<Moment> fullest() {
        return moment(fullest);
    }

    /** At the end of the run. */
    public Optional<Moment> latest() {
        return moment(latest);
    }

    void read(double time, double step) {
        latest = levels(time);
        delivery.add(step, setting().discharge(), latest.discharge());
        if (Math.abs(latest.discharge()) > Math.abs(fullest.discharge()) * (1 + 1e-6)) {
            fullest = latest;
        }
        Node node = edges.get(0).left;
        if (node.before instanceof Cell cell
                && cell.left.depth > node.table.height / 50
                && cell.flow > 1.1 * cell.left.wet.critical) {
            struck += step;
        }
    }

    double flow() {
        double sum = 0;
        for (Edge edge : edges) {
            sum += edge.flow;
        }
        return sum;
    }

    private Setting setting() {
        return edges.get(0) instanceof Check check ? check.setting() : ((Turnout) edges.get(0)).setting();
    }

    private Levels levels(double time) {
        if (edges.get(0) instanceof Turnout turnout) {
            return new Levels(
                    time,
                    turnout.seenDepth(),
                    turnout.site.tailwater(turnout.left.bed),
                    setting().greatestOpening(),
                    flow());
        }
        Check check = (Check) edges.get(0);
        return new Levels(
                time,
                check.left.depth,
                check.tailwater(),
                check.regulator().isPresent() ? check.opening() : setting().greatestOpening(),
                flow());
    }

    private Optional<Moment> moment(Levels at) {
        Optional<PlacedStructure> law =
                edges.get(0) instanceof Check check ? Optional.of(check.placed) : ((Turnout) edges.get(0)).placed();
        return law.map(placed -> {
            double open = setting().discharge().isEmpty()
                    ? at.opening()
                    : Math.min(
                            at.opening(),
                            placed.opening(Math.max(0, at.discharge()), at.upstream(), at.downstream())
                                    .orElse(at.opening()));
            Passage passage = placed.pass(at.upstream(), at.downstream(), open);
            return new Moment(at.time(), placed.conditions(at.upstream(), at.downstream(), open), passage);
        });
    }
}
