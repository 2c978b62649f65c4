package org.cauce.internal.window;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Insets;
import java.awt.image.BaseMultiResolutionImage;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.swing.ImageIcon;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingConstants;
import net.miginfocom.swing.MigLayout;
import org.cauce.internal.engine.Project;
import org.cauce.internal.file.FileException;
import org.cauce.internal.file.ProjectFile;
import org.cauce.internal.window.ui.Glyph;
import org.cauce.internal.window.ui.Look;
import org.cauce.internal.window.ui.Ui;
import org.cauce.internal.window.ui.Widgets;
import org.cauce.platform.report.Ink;

/** What is shown while no project is open: the ways to start, the recent files and the samples. */
final class WelcomePage {
    private static final String FIRST = "distrito-de-riego.cauce";

    private WelcomePage() {}

    static JComponent of(Ui ui, Path samples, List<Path> recent, FileCommands files, ImportCommands imports) {
        JPanel start = Widgets.panel("insets 0, wrap, gapy 4, fillx", "[grow, fill]", "");
        JLabel name = Widgets.label("Cauce", Look.strongFont(22), ui.text());
        int size = UIScale.scale(48);
        name.setIcon(new ImageIcon(new BaseMultiResolutionImage(Glyph.logo(size), Glyph.logo(2 * size))));
        name.setIconTextGap(UIScale.scale(14));
        start.add(name);
        start.add(Widgets.paragraph(ui.say("welcome.tagline"), ui.muted()), "wmin 10, gaptop 6, gapbottom 18");
        start.add(link(ui, "welcome.new", ui.say("welcome.new"), Glyph.ADD, files::create));
        start.add(link(ui, "welcome.open", ui.say("welcome.open"), Glyph.OPEN, files::open));
        start.add(
                link(ui, "welcome.survey", ui.say("menu.importSurvey").replace("&", ""), Glyph.SHEET, imports::survey));
        start.add(link(
                ui,
                "welcome.inventory",
                ui.say("menu.importInventory").replace("&", ""),
                Glyph.SHEET,
                imports::inventory));
        start.add(link(ui, "welcome.paste", ui.say("menu.pasteSurvey").replace("&", ""), Glyph.COPY, imports::paste));
        start.add(link(
                ui, "welcome.hecRas", ui.say("menu.importHecRas").replace("&", ""), Glyph.SECTION, imports::hecRas));
        List<Path> present = recent.stream().filter(Files::isRegularFile).toList();
        if (!present.isEmpty()) {
            start.add(Widgets.label(ui.say("welcome.recent"), Look.strongFont(2), ui.text()), "gaptop 22, gapbottom 4");
        }
        for (Path file : present) {
            JButton button = link(
                    ui,
                    "recent." + present.indexOf(file),
                    file.getFileName().toString(),
                    Glyph.SECTION,
                    () -> files.open(file));
            Widgets.tip(button, file.toString());
            start.add(button, "wmin 0");
        }
        JPanel examples = Widgets.panel("insets 0, wrap 2, gap 10, fillx", "[grow, fill, sg][grow, fill, sg]", "");
        examples.add(Widgets.label(ui.say("welcome.samples"), Look.strongFont(2), ui.text()), "span, gaptop 12");
        list(samples).forEach((file, project) -> examples.add(card(ui, file, project, files), "w 10:310, h 104!"));
        JPanel page = Widgets.panel("insets 56 32 32 32, alignx center", "[300!, fill]48[fill, :640:640]", "[top]");
        page.add(start);
        page.add(examples, "wmin 0");
        return Widgets.column(page, ui.paper());
    }

    private static JButton link(Ui ui, String name, String text, Glyph glyph, Runnable action) {
        JButton button = Widgets.flatButton(text, glyph.in(ui.ink(Ink.WATER)), action);
        button.setName(name);
        button.setHorizontalAlignment(SwingConstants.LEFT);
        button.setIconTextGap(UIScale.scale(10));
        button.setMargin(new Insets(6, 4, 6, 4));
        return button;
    }

    private static JButton card(Ui ui, Path file, Project project, FileCommands files) {
        JButton card = Widgets.button("", () -> files.openSample(file));
        card.setName("sample." + file.getFileName());
        card.getAccessibleContext().setAccessibleName(project.name());
        card.putClientProperty(FlatClientProperties.STYLE, "arc: 12");
        card.setMargin(new Insets(0, 0, 0, 0));
        card.setLayout(new MigLayout("insets 10 12 8 12, wrap, fillx, gapy 4", "[grow, fill]"));
        JTextArea notes =
                Widgets.paragraph(project.root().notes().lines().findFirst().orElse(""), ui.muted());
        notes.setFont(Look.smallFont());

        card.add(Widgets.label(project.name(), Look.strongFont(1), ui.text()), "wmin 0");
        card.add(notes, "wmin 10, hmin 0");
        return card;
    }

    /** The samples that can be read; an installation may have none. */
    private static Map<Path, Project> list(Path folder) {
        Map<Path, Project> samples = new TreeMap<>(
                Comparator.comparing((Path file) -> !file.endsWith(FIRST)).thenComparing(Comparator.naturalOrder()));
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*." + ProjectFile.EXTENSION)) {
            for (Path file : files) {
                samples.put(file, ProjectFile.read(file));
            }
            return samples;
        } catch (IOException | FileException unreadable) {
            return samples;
        }
    }
}
