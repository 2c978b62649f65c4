package org.cauce.internal.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cauce.internal.window.Screen.await;
import static org.cauce.internal.window.Screen.awaitText;

import java.awt.Component;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import org.cauce.internal.app.Fixtures;
import org.cauce.internal.engine.FieldPath;
import org.cauce.internal.engine.FieldSpec;
import org.cauce.internal.engine.LoadedModule;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Project;
import org.cauce.internal.engine.Schema;
import org.cauce.internal.engine.SectionKinds;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.text.Language;
import org.cauce.platform.text.Presentation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Reaches every declared field by the keyboard, gives it a new value, and finds that in the project. */
class EveryFieldTest extends WindowDriver {
    private static final Presentation READER = Presentation.plain(Language.EN);

    private static final String PARTS =
            "<structures><sluiceGate id='g' width='2'/><sluiceGate id='h' width='1'/></structures><canals>"
                    + "<canal id='c' bed='9'><reach length='900' slope='0.001' section='a'/><structure id='s' at='500' use='g'/><outlet type='normal'/></canal>"
                    + "<canal id='d' bed='9' from='c' fromAt='100'><reach length='900' slope='0.001' section='a'/><outlet type='normal'/></canal></canals>";

    private String id;
    private int number = 10;

    static Stream<String> kinds() {
        return Stream.of(
                        Stream.of("project"),
                        SectionKinds.schemas().stream().map(Schema::element),
                        Fixtures.REGISTRY.modules().stream()
                                .map(module -> module.schema().key()),
                        Fixtures.REGISTRY.structures().stream().map(kind -> "structure." + kind.type()),
                        Fixtures.REGISTRY.tools().stream().map(LoadedModule::type))
                .flatMap(some -> some);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void eachFieldCanBeReachedAndSet(String kind) throws IOException {
        openProject(
                "<trapezoid id='a' bottomWidth='3' sideSlope='1' height='2' n='0.015'/><circle id='b' diameter='3' n='0.013'/>",
                PARTS,
                "<normalFlow id='one' section='a' discharge='5' slope='0.001'/><normalFlow id='two' section='b' discharge='2' slope='0.001'/>");
        awaitText("headline.0", " m");
        if (kind.equals("project")) {
            select(Project.SETTINGS);
        } else {
            menu("add." + kind);
        }
        id = selection();
        walk(Fixtures.REGISTRY.schemaOf(project(), id).orElseThrow(), FieldPath.ROOT);
    }

    private void walk(Schema schema, FieldPath owner) {
        for (FieldSpec field : schema.fields()) {
            makeApply(schema, owner, field);
            FieldPath path = owner.then(field.name());
            if (field.kind() == FieldSpec.Kind.CHILD) {
                children(owner, field);
            } else if (field.kind() == FieldSpec.Kind.ROWS) {
                rows(owner, field);
            } else if (field.declared().anyOf().length > 0) {
                codes(path, field);
            } else if (Screen.get(path.toString(), Component.class) instanceof JComboBox<?>) {
                chooseAnother(path);
            } else {
                type(path.toString(), Integer.toString(++number));
                awaitNumber(path, field);
            }
        }
    }

    private void makeApply(Schema schema, FieldPath owner, FieldSpec field) {
        String[] when = field.declared().when().split("[= ]", -1);
        if (!schema.applies(field, node(owner)) && when.length == 1) {
            choose(owner.then(when[0].replace("!", "")).toString(), when[0].startsWith("!") ? 0 : 1);
        } else if (!schema.applies(field, node(owner))) {
            FieldSpec sibling = schema.attribute(when[0]).orElseThrow();
            makeApply(schema, owner, sibling);
            choose(
                    owner.then(when[0]).toString(),
                    sibling.kind() == FieldSpec.Kind.FLAG
                            ? "Yes"
                            : sibling.optionLabel(when[1]).in(READER));
        }
        if (!field.declared().insteadOf().isEmpty()) {
            choose("instead." + owner, 1);
        }
        boolean hidden = Stream.of(
                        field.name(), field.isAttribute() ? "" : field.only().element())
                .flatMap(name -> Stream.of(owner.then(name).toString(), "choose." + owner.then(name)))
                .allMatch(name -> Screen.find(name).isEmpty());
        if (field.declared().advanced() && hidden) {
            goTo("more." + owner);
            hands.press("SPACE");
        }
    }

    private void children(FieldPath owner, FieldSpec field) {
        String chooser = "choose." + owner.then(field.name());
        for (Schema child : field.nested()) {
            if (field.nested().size() > 1) {
                choose(chooser, child.label().in(READER));
            } else if (node(owner).child(child.element()).isEmpty()) {
                goTo(chooser);
                hands.press("SPACE");
            }
            // A lining that was given as ks in the last shape is kept in this one.
            if (node(owner.then(child.element())).attribute("ks").isPresent()) {
                choose("instead." + owner.then(child.element()), 1);
            }
            walk(child, owner.then(child.element()));
        }
    }

    private void rows(FieldPath owner, FieldSpec field) {
        Schema row = field.only();
        FieldPath added =
                owner.then(row.element(), node(owner).children(row.element()).size() + 1);
        if (!row.fields().stream().allMatch(FieldSpec::isAttribute)) {
            goTo("add." + field.name());
            hands.press("SPACE");
            walk(row, added);
            return;
        }
        goTo(owner.then(row.element()).toString());
        hands.press("F11 ctrl+END DOWN HOME");
        for (FieldSpec column : row.fields()) {
            if (!column.declared().when().isEmpty() && !row.applies(column, node(added))) {
                makeCellApply(row, column);
            }
            cell(added.then(column.name()), column);
        }
        hands.press("F11");
    }

    /** Goes back to the cell that a column depends on, makes the choice that it needs, and returns. */
    private void makeCellApply(Schema row, FieldSpec column) {
        String[] when = column.declared().when().split("[= ]", -1);
        FieldSpec sibling = row.attribute(when[0]).orElseThrow();
        int back = row.fields().indexOf(column) - row.fields().indexOf(sibling);
        hands.press("LEFT ".repeat(back) + "DELETE alt+DOWN"
                + " DOWN".repeat(sibling.options().indexOf(when[1]) + 1) + " TAB" + " RIGHT".repeat(back - 1));
    }

    private void cell(FieldPath path, FieldSpec column) {
        hands.press("DELETE alt+DOWN");
        assertThat(attribute(id, path.toString())).isEmpty();
        Optional<Component> list = Screen.find("cell.choices");
        if (list.isEmpty()) {
            hands.type(++number + "\t");
            awaitNumber(path, column);
            return;
        }
        hands.press(column.kind() == FieldSpec.Kind.CANAL ? "DOWN DOWN TAB" : "DOWN TAB");
        String first = switch (column.kind()) {
            case CHOICE -> column.options().get(0);
            case SECTION -> "a";
            case STUDY -> "one";
            case CANAL -> "c";
            case INTEGER -> "1";
            default -> column.name().equals("site") ? "s" : "depth";
        };
        awaitAttribute(id, path.toString(), first);
    }

    private void codes(FieldPath path, FieldSpec field) {
        for (String code : field.declared().anyOf()) {
            boolean before = Codes.list(attribute(id, path.toString())).contains(code);
            goTo(path + "." + code);
            hands.press("SPACE");
            await(
                    path + " " + code,
                    () -> Codes.list(attribute(id, path.toString())).contains(code),
                    now -> now != before);
        }
    }

    /** A design tool lists its choices once its study has been computed. */
    private void chooseAnother(FieldPath path) {
        JComboBox<?> list = await(
                path + " to have choices",
                () -> Screen.get(path.toString(), JComboBox.class),
                found -> found.getItemCount() > 1);
        int other = Screen.read(() -> list.getSelectedIndex() == 1 ? 0 : 1);
        String code = Screen.read(() -> list.getItemAt(other).toString());
        choose(path.toString(), other);
        awaitAttribute(id, path.toString(), code);
    }

    private void awaitNumber(FieldPath path, FieldSpec field) {
        await(
                path + " to be " + number,
                () -> READER.shown(Codes.number(attribute(id, path.toString())).orElse(0), field.quantity()),
                shown -> Math.abs(shown - number) < 1e-9);
    }

    private Node node(FieldPath path) {
        return project().item(id).orElseThrow().at(path).orElseThrow();
    }
}
