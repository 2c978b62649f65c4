package org.cauce.internal.tables;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.Point;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Mark;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;

/** Draws a survey before it is accepted, with a mark on each point that looks mistyped. */
public final class SurveyDrawings {
    private static final Texts TEXTS = TableException.TEXTS;

    /** A drawing along the canal or across it, which is made when it is shown. */
    public record View(Text title, boolean along, boolean doubtful, Supplier<Drawing> drawing) {}

    private final List<SurveyedSection> sections;
    private final List<String> names;

    SurveyDrawings(List<SurveyedSection> sections, List<String> names) {
        this.sections = sections;
        this.names = names;
    }

    List<View> all() {
        Stream<View> profile = Stream.of(new View(TEXTS.get("longProfile"), true, false, this::profile))
                .filter(view -> sections.size() > 1
                        && sections.stream()
                                .allMatch(section -> section.chainage().isPresent()));
        return Stream.concat(
                        profile,
                        IntStream.range(0, sections.size())
                                .mapToObj(i -> new View(
                                        Text.literal(names.get(i)),
                                        false,
                                        !Slips.in(sections, i).isEmpty(),
                                        () -> section(i))))
                .toList();
    }

    private Drawing profile() {
        Function<ToDoubleFunction<SurveyedSection>, List<Point>> along = level -> sections.stream()
                .map(section -> new Point(section.chainage().orElseThrow(), level.applyAsDouble(section)))
                .toList();
        return Drawing.of(TEXTS.get("longProfile"))
                .line(TEXTS.get("lowerBank"), Ink.MUTED, Chart.Style.LINE, along.apply(SurveyedSection::bank))
                .line(TEXTS.get("lowestPoint"), Ink.GROUND, Chart.Style.LINE, along.apply(SurveyedSection::lowest))
                .add(new Mark.Line(
                        along.apply(SurveyedSection::lowest), Ink.GROUND, Chart.Style.POINTS, Optional.empty()))
                .line(
                        Texts.COMMON.get("kind.doubtful"),
                        Ink.CRITICAL,
                        Chart.Style.POINTS,
                        IntStream.range(0, sections.size())
                                .boxed()
                                .flatMap(i -> Slips.in(sections, i).stream()
                                        .map(slip -> new Point(
                                                sections.get(i).chainage().orElseThrow(), slip.elevation())))
                                .toList())
                .build();
    }

    private Drawing section(int index) {
        List<Shot> slips = Slips.in(sections, index);
        List<Point> ground = points(sections.get(index).shots());
        Drawing.Builder drawing = Drawing.of(Text.literal(names.get(index)))
                .add(Mark.Line.solid(ground, Ink.GROUND))
                .add(new Mark.Line(ground, Ink.GROUND, Chart.Style.POINTS, Optional.empty()))
                .line(Texts.COMMON.get("kind.doubtful"), Ink.CRITICAL, Chart.Style.POINTS, points(slips));
        slips.forEach(slip -> drawing.add(new Mark.Label(
                new Point(slip.station(), slip.elevation()), TEXTS.get("row", slip.line()), Ink.CRITICAL)));
        return drawing.build();
    }

    private static List<Point> points(List<Shot> shots) {
        return shots.stream()
                .map(shot -> new Point(shot.station(), shot.elevation()))
                .toList();
    }
}
