package org.cauce.internal.window.form;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Problem;
import org.cauce.internal.engine.Project;
import org.cauce.internal.window.ui.Look;
import org.cauce.internal.window.ui.Ui;
import org.cauce.internal.window.ui.Widgets;
import org.cauce.platform.report.Ink;

/** The dimensions of the section or the structure that an item uses, folded into that item's own form. */
final class PartInset implements Control {
    private final Ui ui;
    private final FormHost host;
    private final ItemEditor study;
    private final Supplier<String> section;
    private final Fold fold;
    private final JPanel body = Widgets.panel("insets 4 10 4 0, fillx, wrap, hidemode 3", "[grow, fill]", "");
    private Optional<Form> form = Optional.empty();
    private List<Object> shown = List.of();
    private List<Problem> problems = List.of();

    PartInset(Ui ui, FormHost host, ItemEditor study, Supplier<String> section, Fold fold, JPanel grid) {
        this.ui = ui;
        this.host = host;
        this.study = study;
        this.section = section;
        this.fold = fold;
        fold.onToggle(this::refresh);
        body.setBorder(BorderFactory.createMatteBorder(0, 2, 0, 0, ui.ink(Ink.WATER, 110)));
        grid.add(fold.button(), "span, grow 0, wmin 0, wrap");
        grid.add(body, "span, growx, wmin 0, wrap");
    }

    @Override
    public void refresh() {
        String id = section.get();
        boolean exists = study.project().holds(Project.Group.SECTIONS, id)
                || study.project().holds(Project.Group.STRUCTURES, id);
        fold.button().setVisible(exists);
        fold.button()
                .setText(ui.say(
                        "form.dimensions",
                        study.project().item(id).map(Node::title).orElse("")));
        List<Object> wanted = exists && fold.isOpen() ? List.of(id) : List.of();
        if (!wanted.equals(shown)) {
            shown = wanted;
            body.removeAll();
            form = wanted.stream().findFirst().map(any -> Form.inset(ui, host, study.inset(id)));
            form.ifPresent(inner -> fill(inner, host.userCount(id) - 1));
            body.revalidate();
        }
        body.setVisible(form.isPresent());
        form.ifPresent(Form::refresh);
    }

    @Override
    public void markOthers(List<Problem> all) {
        problems = all;
        form.ifPresent(inner -> inner.mark(all));
    }

    private void fill(Form inner, int otherUsers) {
        body.add(inner.component(), "wmin 0");
        if (otherUsers > 0) {
            JTextArea note = Widgets.paragraph(ui.say("form.shared", otherUsers), ui.muted());
            note.setFont(Look.smallFont());
            body.add(note, "wmin 10");
        }
        inner.mark(problems);
    }
}
