package org.cauce.hydraulics.internal.volumes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.internal.canal.Canal;
import org.cauce.hydraulics.internal.canal.CanalLayout;
import org.cauce.hydraulics.internal.canal.Junction;
import org.cauce.hydraulics.internal.canal.Link;
import org.cauce.hydraulics.internal.canal.Outlet;
import org.cauce.hydraulics.internal.canal.Station;
import org.cauce.hydraulics.internal.unsteady.Places;

/** The nodes of a network, canal by canal from head to tail, and all that joins them. */
final class Mesh {
    final List<Node> nodes = new ArrayList<>();
    final List<Cell> cells = new ArrayList<>();

    /** All the edges but the cells. */
    final List<Edge> links = new ArrayList<>();

    final List<Intake> intakes = new ArrayList<>();
    final List<Edge> outlets = new ArrayList<>();
    final List<Check> checks = new ArrayList<>();
    final List<Turnout> turnouts = new ArrayList<>();
    final List<Tail> tails = new ArrayList<>();
    final Places places;
    final double spacing;

    private final Operation operation;
    private final Map<Section, SectionTable> tables = new HashMap<>();
    private final Map<Junction, Node> meetings = new HashMap<>();
    private final List<Places.Place> laid = new ArrayList<>();

    /** The water past an outlet, whose level depends on the time or on the discharge. */
    record Tail(Joint joint, DoubleBinaryOperator level) {
        void set(Stride stride) {
            double discharge = Math.max(0, joint.flow);
            double nudge = 1e-3 * discharge + 1e-6;
            double now = level.applyAsDouble(stride.end(), discharge);
            joint.right.set(now - joint.right.bed);
            joint.tailRate = Math.max(0, level.applyAsDouble(stride.end(), discharge + nudge) - now) / nudge;
        }
    }

    Mesh(Operation operation, double spacing) {
        this.operation = operation;
        this.spacing = spacing;
        List<CanalLayout> layouts =
                operation.network().layouts(site -> (int) Math.min(20, Math.ceil(4 * site.length() / spacing)));
        List<Node> heads = new ArrayList<>();
        List<Node> ends = new ArrayList<>();
        for (CanalLayout layout : layouts) {
            int first = nodes.size();
            lay(layout);
            heads.add(nodes.get(first));
            ends.add(last());
        }
        for (int i = 0; i < layouts.size(); i++) {
            feed(layouts.get(i).canal(), heads.get(i));
            end(layouts.get(i).canal(), ends.get(i));
        }
        for (Node node : nodes) {
            // A node between two sites has no cell, but every node must be able to hold some water.
            node.length = node.length > 0 ? node.length : Math.min(spacing, node.table.height) / 4;
        }
        places = new Places(laid);
    }

    List<Regulator> regulators() {
        return checks.stream().flatMap(check -> check.regulator().stream()).toList();
    }

    private void lay(CanalLayout layout) {
        String canal = layout.canal().id();
        Grading grading = new Grading(layout, spacing);
        add(canal, layout.stations().get(0));
        // All the turnouts, junctions and changes at one chainage share one joint, and draw from the node before it.
        Optional<Station> open = Optional.empty();
        for (int i = 0; i < layout.links().size(); i++) {
            Link link = layout.links().get(i);
            Station from = layout.stations().get(i);
            Station to = layout.stations().get(i + 1);
            if (link instanceof Link.Channel || link instanceof Link.Crossing) {
                if (open.isPresent() || grading.startsChute(i)) {
                    join(canal, open.orElse(from.with(from.curves(), 0, 0)), from);
                }
                open = Optional.empty();
            }
            if (link instanceof Link.Channel channel) {
                int first = nodes.size();
                channel(canal, from, to, grading.cuts(i));
                channel.along().forEach(draw -> spread(draw, first));
            } else if (link instanceof Link.Crossing crossing) {
                checks.add(along(new Check(last(), add(canal, to), crossing, operation)));
                links.add(checks.get(checks.size() - 1));
            } else if (link instanceof Link.Transition) {
                boolean changes =
                        from.bed() != to.bed() || !from.curves().hasShapeOf(to.curves()) || grading.isSteep(i + 1);
                open = changes ? Optional.of(from) : open;
            } else {
                open = Optional.of(from.with(from.curves(), 0, 0));
                draw(canal, link);
            }
        }
        open.ifPresent(before ->
                join(canal, before, layout.stations().get(layout.links().size())));
    }

    private void join(String canal, Station before, Station after) {
        links.add(
                along(new Joint(last(), add(canal, after), Joint.Rule.HEAD, before.contraction(), before.expansion())));
    }

    /** Each node of a channel, from its second, draws for the cell above it. */
    private void spread(Link.Draw draw, int first) {
        double length = last().x - nodes.get(first - 1).x;
        for (int i = first; i < nodes.size(); i++) {
            draw(
                    nodes.get(i),
                    new Link.Draw(draw.site(), draw.share() * (nodes.get(i).x - nodes.get(i - 1).x) / length));
        }
    }

    private void draw(Node node, Link.Draw draw) {
        Turnout turnout = new Turnout(node, draw, operation);
        turnouts.add(turnout);
        links.add(turnout);
        node.sides.add(turnout);
    }

    private void draw(String canal, Link link) {
        if (link instanceof Link.Draw draw) {
            draw(last(), draw);
        } else if (link instanceof Link.Meeting meeting) {
            meetings.put(new Junction(canal, meeting.at()), last());
        }
    }

    private void channel(String canal, Station from, Station to, double[] cuts) {
        boolean prism = from.curves().hasShapeOf(to.curves());
        for (double share : cuts) {
            Section section = prism || from.section().closed() != to.section().closed()
                    ? from.section()
                    : from.section().towards(to.section(), share);
            cell(
                    last(),
                    add(new Places.Place(
                            canal,
                            from.chainage() + share * (to.chainage() - from.chainage()),
                            from.bed() + share * (to.bed() - from.bed()),
                            section,
                            false)),
                    from);
        }
        cell(last(), add(canal, to), from);
    }

    private void cell(Node left, Node right, Station station) {
        Cell cell = along(new Cell(left, right, station));
        if (left.before instanceof Cell previous) {
            previous.next = cell;
            cell.previous = previous;
        }
        for (Node node : List.of(left, right)) {
            node.length += cell.length / 2;
            node.leak += cell.seepage * cell.length / 2;
        }
        cells.add(cell);
    }

    private void feed(Canal canal, Node head) {
        if (canal.from().isPresent()) {
            head.before = new Joint(meeting(canal.from().get()), head, Joint.Rule.LEAVES, 0, 0);
            head.before.left.sides.add(head.before);
        } else {
            intakes.add(new Intake(head, operation.inflowOf(canal)));
            head.before = intakes.get(intakes.size() - 1);
        }
        links.add(head.before);
    }

    private void end(Canal canal, Node tail) {
        Outlet outlet = canal.outlet();
        if (outlet instanceof Outlet.Closed) {
            return;
        }
        if (canal.to().isPresent()) {
            tail.after = outlet instanceof Outlet.Confluence confluence
                    ? Joint.confluence(tail, meeting(confluence.junction()), canal.last(), confluence.length())
                    : new Joint(tail, meeting(canal.to().get()), Joint.Rule.JOINS, 0, 0);
            tail.after.right.sides.add(tail.after);
        } else {
            tail.after =
                    outlet instanceof Outlet.Normal normal ? new NormalOutlet(tail, normal.slope()) : held(canal, tail);
            outlets.add(tail.after);
        }
        links.add(tail.after);
    }

    private Joint held(Canal canal, Node tail) {
        Joint joint = new Joint(tail, tail.outside(), Joint.Rule.OUTLET, 0, 0);
        if (canal.outlet() instanceof Outlet.Level fixed) {
            DoubleUnaryOperator level = operation
                    .tailLevel()
                    .filter(own -> canal.id().equals(operation.network().main().id()))
                    .orElse(time -> fixed.level());
            tails.add(new Tail(joint, (time, discharge) -> level.applyAsDouble(time)));
        } else if (canal.outlet() instanceof Outlet.Rating rating) {
            joint.twoWay = false;
            tails.add(new Tail(joint, (time, discharge) -> rating.level().applyAsDouble(discharge)));
        }
        return joint;
    }

    private Node meeting(Junction junction) {
        return requireNonNull(meetings.get(junction));
    }

    private static <E extends Edge> E along(E edge) {
        edge.left.after = edge;
        edge.right.before = edge;
        return edge;
    }

    private Node add(String canal, Station station) {
        return add(new Places.Place(canal, station.chainage(), station.bed(), station.section(), true));
    }

    private Node add(Places.Place place) {
        laid.add(place);
        nodes.add(new Node(
                nodes.size(),
                place.x(),
                place.bed(),
                tables.computeIfAbsent(
                        place.section(),
                        section -> new SectionTable(section, operation.network().gravity()))));
        return last();
    }

    private Node last() {
        return nodes.get(nodes.size() - 1);
    }
}
