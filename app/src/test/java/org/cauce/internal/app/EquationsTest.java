package org.cauce.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.cauce.internal.engine.Outcome;
import org.cauce.internal.engine.Project;
import org.cauce.internal.engine.Runner;
import org.cauce.internal.file.FileException;
import org.cauce.internal.file.ProjectFile;
import org.cauce.platform.text.Language;
import org.cauce.platform.text.Presentation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Does the arithmetic of every equation that a report prints, from its printed digits, as a reviewer would. */
class EquationsTest {
    static List<Path> samples() {
        return Fixtures.samples().stream()
                .filter(sample -> sample.getParent().endsWith("en"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void thePrintedNumbersGiveThePrintedResult(Path sample) throws FileException {
        Project project = ProjectFile.read(sample);
        Runner runner = new Runner(Fixtures.REGISTRY, project);
        List<String> worked = project.items(Project.Group.STUDIES).stream()
                .flatMap(study -> ((Outcome.Computed) runner.outcome(study.id())).report().equations().stream())
                .filter(equation -> !equation.numbers().isEmpty())
                .map(equation -> equation.latex(Presentation.plain(Language.EN)))
                .toList();
        assertThat(worked).isNotEmpty().allSatisfy(latex -> {
            String[] sides =
                    latex.replaceAll("\\\\ \\\\mathrm.*|\\\\left|\\\\right", "").split("=", -1);
            double result = Double.parseDouble(sides[sides.length - 1]);
            assertThat(new Arithmetic(sides[sides.length - 2]).sum())
                    .isCloseTo(result, within(latex.startsWith("H_1") ? 0.003 : 0.003 * Math.abs(result)));
        });
    }

    /** Reads sums, products, powers, fractions and roots. */
    private static final class Arithmetic {
        private String rest;

        Arithmetic(String latex) {
            rest = latex.replace(" ", "");
        }

        double sum() {
            double sum = rest.startsWith("-") ? 0 : product();
            while (rest.startsWith("+") || rest.startsWith("-")) {
                sum += take("+") || !take("-") ? product() : -product();
            }
            return sum;
        }

        private double product() {
            double product = power();
            while (!rest.isEmpty() && "+-)}".indexOf(rest.charAt(0)) < 0) {
                product *= take("/") ? 1 / power() : power();
            }
            return product;
        }

        private double power() {
            take("\\times");
            double base = atom();
            if (take("^2")) {
                return base * base;
            }
            return take("^3") ? base * base * base : take("^") ? Math.pow(base, atom()) : base;
        }

        private double atom() {
            if (take("\\frac")) {
                return atom() / atom();
            }
            if (take("\\sqrt")) {
                return Math.sqrt(atom());
            }
            if (take("(") || take("{")) {
                double inside = sum();
                rest = rest.substring(1);
                return inside;
            }
            String number = rest.replaceFirst("^([\\d.]+).*", "$1");
            take(number);
            return Double.parseDouble(number);
        }

        private boolean take(String start) {
            boolean there = rest.startsWith(start);
            rest = there ? rest.substring(start.length()) : rest;
            return there;
        }
    }
}
