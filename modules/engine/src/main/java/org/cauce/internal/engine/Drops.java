package org.cauce.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cauce.platform.CanalRef;
import org.cauce.platform.StudyRef;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.internal.canal.CanalContext.DropSite;

/** Finds the drops that a project's reaches begin with. */
final class Drops {
    private Drops() {}

    /** Those with no study at their chainage, each with the first study that gives its canal a flow. */
    static Stream<DropSite> unstudied(ModuleRegistry registry, Project project) {
        List<Node> studies = project.items(Project.Group.STUDIES);
        return project.items(Project.Group.CANALS).stream().flatMap(canal -> {
            List<String> joined = new References(registry, project).joinedTo(canal.id());
            return studies.stream()
                    .filter(study -> !study.children("flow").isEmpty()
                            && study.attribute("canal").filter(joined::contains).isPresent())
                    .limit(1)
                    .flatMap(steady -> chainages(canal).stream()
                            .filter(at -> studies.stream()
                                    .noneMatch(study -> number(study, "at") == at
                                            && study.attribute("canal")
                                                    .orElse(canal.id())
                                                    .equals(canal.id())))
                            .map(at -> new DropSite(new StudyRef(steady.id()), new CanalRef(canal.id()), at)));
        });
    }

    private static List<Double> chainages(Node canal) {
        List<Double> drops = new ArrayList<>();
        double start = number(canal, "start");
        double at = start;
        for (Node reach : canal.children("reach")) {
            if (number(reach, "drop") > 0 && at > start) {
                drops.add(at);
            }
            at += number(reach, "length");
        }
        return drops;
    }

    private static double number(Node node, String name) {
        return Codes.number(node.attribute(name).orElse("")).orElse(0);
    }
}
