package org.cauce.internal.window;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.cauce.internal.engine.Project;
import org.cauce.internal.file.FileException;
import org.cauce.internal.pdf.Logo;
import org.cauce.internal.pdf.ReportOptions;
import org.cauce.internal.window.ui.Dialogs;
import org.cauce.internal.window.ui.Look;
import org.cauce.internal.window.ui.Ui;
import org.cauce.internal.window.ui.Widgets;
import org.cauce.platform.internal.Codes;

/** Asks what a calculation report is to hold. All but the choice of studies is remembered. */
final class ReportDialog {
    record Choice(List<String> studies, ReportOptions options) {}

    private final Workbench window;
    private final Ui ui;
    private final Preferences preferences;
    private final Map<String, JCheckBox> studies = new LinkedHashMap<>();
    private final Map<ReportOptions.Part, JCheckBox> parts = new EnumMap<>(ReportOptions.Part.class);
    private final JComboBox<ReportOptions.Paper> paper;
    private final JLabel logoName = Widgets.label("");
    private final JButton noLogo;
    private String logo;
    private Optional<Choice> choice = Optional.empty();

    ReportDialog(Workbench window, Project project, List<String> chosen) {
        this.window = window;
        ui = window.ui();
        preferences = window.preferences();
        project.items(Project.Group.STUDIES).forEach(study -> studies.put(study.id(), Widgets.plain(new JCheckBox())));
        studies.forEach((id, box) -> {
            box.setText(project.item(id).orElseThrow().title());
            box.setSelected(chosen.contains(id));
        });
        for (ReportOptions.Part part : ReportOptions.Part.values()) {
            JCheckBox box = new JCheckBox(
                    ui.say(part.label()),
                    Boolean.parseBoolean(preferences.get(
                            key(part),
                            String.valueOf(ReportOptions.USUAL.parts().contains(part)))));
            box.setName(key(part));
            parts.put(part, box);
        }
        paper = Widgets.combo(List.of(ReportOptions.Paper.values()), size -> ui.say(size.label()));
        paper.setSelectedItem(
                preferences.get("report.paper", "").equals("A4") ? ReportOptions.Paper.A4 : ReportOptions.Paper.LETTER);
        paper.setName("report.paper");
        noLogo = Widgets.button(ui.say("report.noLogo"), () -> setLogo(""));
        logo = preferences.get("report.logo", "");
    }

    Optional<Choice> ask() {
        JDialog dialog = Dialogs.modal(window.frame(), ui.say("report.title"));
        JPanel content = Widgets.panel("insets 14, wrap 2, gap 24 8", "[fill][fill]", "[][top][][]");
        Stream.of("report.studies", "report.parts")
                .forEach(key -> content.add(Widgets.label(ui.say(key), Look.strongFont(0), ui.text())));
        content.add(Widgets.column(list(studies.values()), dialog.getBackground()), "w 260!, h 60:200:260, growy");
        content.add(list(parts.values()));
        content.add(Widgets.label(ui.say("report.paper")), "span, split 6, grow 0");
        content.add(paper, "grow 0");
        content.add(Widgets.label(ui.say("report.logo")), "grow 0, gapleft 18");
        content.add(logoName, "grow 0, w 150!");
        content.add(
                Widgets.button(
                        ui.say("report.chooseLogo"),
                        () -> Dialogs.open(
                                        dialog,
                                        Optional.empty(),
                                        ui.say("filter.pictures"),
                                        "png",
                                        "jpg",
                                        "jpeg",
                                        "gif",
                                        "bmp")
                                .ifPresent(file -> setLogo(file.toAbsolutePath().toString()))),
                "grow 0");
        content.add(noLogo, "grow 0");
        JButton accept = Widgets.button(ui.say("report.save"), () -> accept(dialog));
        accept.setName("report.accept");
        studies.values()
                .forEach(box -> box.addItemListener(
                        event -> accept.setEnabled(studies.values().stream().anyMatch(JCheckBox::isSelected))));
        content.add(accept, "span, split 2, grow 0, gapleft push, gaptop 8");
        content.add(Widgets.button(ui.say("cancel"), dialog::dispose), "grow 0, gaptop 8");
        setLogo(logo);
        dialog.add(content);
        dialog.getRootPane().setDefaultButton(accept);
        dialog.pack();
        dialog.setLocationRelativeTo(dialog.getOwner());
        dialog.setVisible(true);
        return choice;
    }

    private void accept(JDialog dialog) {
        try {
            ReportOptions options = new ReportOptions(
                    parts.keySet().stream()
                            .filter(part -> requireNonNull(parts.get(part)).isSelected())
                            .collect(Collectors.toSet()),
                    paper.getItemAt(paper.getSelectedIndex()),
                    logo.isEmpty() ? Optional.empty() : Optional.of(Logo.read(new File(logo).toPath())));
            parts.forEach((part, box) -> preferences.set(key(part), String.valueOf(box.isSelected())));
            preferences.set("report.paper", options.paper().name());
            preferences.set("report.logo", logo);
            choice = Optional.of(new Choice(
                    studies.entrySet().stream()
                            .filter(study -> study.getValue().isSelected())
                            .map(Map.Entry::getKey)
                            .toList(),
                    options));
            dialog.dispose();
        } catch (FileException e) {
            Dialogs.fail(ui, dialog, e.reason());
        }
    }

    private void setLogo(String file) {
        logo = file;
        logoName.setText(file.isEmpty() ? ui.say("report.none") : new File(file).getName());
        noLogo.setEnabled(!file.isEmpty());
    }

    private static JPanel list(Collection<JCheckBox> boxes) {
        JPanel list = Widgets.panel("insets 0, wrap, gapy 3", "", "");
        boxes.forEach(list::add);
        return list;
    }

    private static String key(ReportOptions.Part part) {
        return "report." + Codes.of(part);
    }
}
