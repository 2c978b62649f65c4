package org.cauce.internal.window;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Dialog;
import java.awt.Insets;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JEditorPane;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;
import javax.swing.event.HyperlinkEvent;
import javax.swing.text.html.HTMLEditorKit;
import javax.swing.text.html.StyleSheet;
import org.cauce.internal.window.ui.Dialogs;
import org.cauce.internal.window.ui.Ui;
import org.cauce.internal.window.ui.Widgets;
import org.cauce.platform.report.Ink;
import org.cauce.platform.text.Language;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** The manual, in a window of its own and in the user's language. Its pages are those of the docs folder. */
final class Manual {
    private static final String CONTENTS = "manual.md";
    private static final Map<String, String> PAGES = Map.ofEntries(
            Map.entry("sections", "sections.md"),
            Map.entry("structures", "structures.md"),
            Map.entry("structureRating", "structures.md"),
            Map.entry("canals", "canals.md"),
            Map.entry("canalFlow", "canals.md"),
            Map.entry("criticalDepth", "critical-depth.md"),
            Map.entry("normalFlow", "normal-flow.md"),
            Map.entry("flume", "flume.md"),
            Map.entry("backwater", "backwater.md"),
            Map.entry("radialGate", "radial-gates.md"),
            Map.entry("unsteady", "unsteady.md"),
            Map.entry("canalOperation", "unsteady.md"),
            Map.entry("vary", "design-tools.md"),
            Map.entry("solve", "design-tools.md"),
            Map.entry("compare", "design-tools.md"));

    private final Ui ui;
    private final JDialog dialog;
    private final JEditorPane text = new JEditorPane();
    private final Deque<String> visited = new ArrayDeque<>();
    private final JButton back;

    /** Opens at the page about a kind of item, or else at the contents. */
    Manual(Ui ui, JFrame owner, String kind) {
        this.ui = ui;
        dialog = Dialogs.modal(owner, ui.say("manual.title"));
        dialog.setModalityType(Dialog.ModalityType.MODELESS);
        text.setName("manual");
        text.setEditable(false);
        text.setEditorKit(kit());
        text.putClientProperty(JEditorPane.HONOR_DISPLAY_PROPERTIES, true);
        text.setBackground(ui.paper());
        text.setMargin(new Insets(4, 20, 20, 20));
        text.addHyperlinkListener(event -> {
            if (event.getEventType() == HyperlinkEvent.EventType.ACTIVATED) {
                visit(event.getDescription());
            }
        });
        back = Widgets.button(ui.say("manual.back"), () -> {
            visited.pop();
            visit(visited.pop());
        });
        JPanel content = Widgets.panel("insets 8 0 0 0, fill", "[grow]", "[][grow, fill]");
        content.add(Widgets.button(ui.say("manual.contents"), () -> visit(CONTENTS)), "split, gapleft 16");
        content.add(back, "wrap");
        content.add(new JScrollPane(text), "grow, wmin 0, hmin 0");
        dialog.add(content);
        visit(PAGES.getOrDefault(kind, CONTENTS));
        dialog.setSize(Math.min(owner.getWidth(), UIScale.scale(820)), owner.getHeight() * 9 / 10);
        dialog.setLocationRelativeTo(owner);
        dialog.setVisible(true);
        text.requestFocusInWindow();
    }

    void close() {
        dialog.dispose();
    }

    private void visit(String link) {
        String[] parts = link.split("#", -1);
        String page = parts[0].isEmpty() ? visited.element().split("#", -1)[0] : parts[0];
        markdown(page).ifPresent(source -> {
            visited.push(page + (parts.length > 1 ? "#" + parts[1] : ""));
            back.setEnabled(visited.size() > 1);
            text.setText(html(source));
            text.setCaretPosition(0);
            if (parts.length > 1) {
                SwingUtilities.invokeLater(() -> text.scrollToReference(parts[1]));
            }
        });
    }

    /** A Spanish page reaches one that is only in English through the folder above it. */
    private Optional<String> markdown(String page) {
        boolean spanish = ui.reader().language() == Language.ES && !page.startsWith("../");
        try (InputStream in =
                Manual.class.getResourceAsStream("manual/" + (spanish ? "es/" : "") + page.replace("../", ""))) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Each heading gets the anchor that links to it use. Pictures are of the window, which is beside this one. */
    private static String html(String markdown) {
        List<Extension> tables = List.of(TablesExtension.create());
        String html = HtmlRenderer.builder()
                .extensions(tables)
                .build()
                .render(Parser.builder().extensions(tables).build().parse(markdown));
        return Pattern.compile("<(h\\d)>(.*?)</h")
                .matcher(html.replaceAll("(<p>)?<img [^>]*>(</p>)?", "")
                        .replace("<table>", "<table cellspacing=0 width=100%>"))
                .replaceAll(heading -> Matcher.quoteReplacement("<" + heading.group(1) + "><a name=\""
                        + heading.group(2)
                                .toLowerCase(Locale.ROOT)
                                .replaceAll("<.*?>|[^\\p{L}\\p{N} -]", "")
                                .replace(' ', '-')
                        + "\"></a>" + heading.group(2) + "</h"));
    }

    private HTMLEditorKit kit() {
        StyleSheet styles = new StyleSheet();
        styles.addStyleSheet(new HTMLEditorKit().getStyleSheet());
        styles.addRule("a { color: " + hex(ui.ink(Ink.WATER)) + " }");
        styles.addRule("p { margin-top: 8px } h2 { margin-top: 16px; margin-bottom: 2px } table { margin-top: 8px }");
        styles.addRule("th, td { text-align: left; vertical-align: top; padding: 4px; border-bottom: 1px solid "
                + hex(ui.rule()) + " }");
        return new HTMLEditorKit() {
            @Override
            public StyleSheet getStyleSheet() {
                return styles;
            }
        };
    }

    private static String hex(Color colour) {
        return String.format(Locale.ROOT, "#%06X", colour.getRGB() & 0xFFFFFF);
    }
}
