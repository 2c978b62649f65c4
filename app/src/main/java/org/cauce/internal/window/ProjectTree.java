package org.cauce.internal.window;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.ui.FlatUIUtils;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javax.swing.Icon;
import javax.swing.JTree;
import javax.swing.SwingUtilities;
import javax.swing.ToolTipManager;
import javax.swing.UIManager;
import javax.swing.tree.DefaultMutableTreeNode;
import javax.swing.tree.DefaultTreeCellRenderer;
import javax.swing.tree.DefaultTreeModel;
import javax.swing.tree.TreePath;
import javax.swing.tree.TreeSelectionModel;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Project;
import org.cauce.internal.window.ui.Glyph;
import org.cauce.internal.window.ui.Look;
import org.cauce.internal.window.ui.Ui;
import org.cauce.internal.window.ui.Widgets;
import org.cauce.platform.report.Ink;

/** The project's items, each with its status. */
final class ProjectTree {
    /** A row that is an item, as opposed to a group. */
    private record Leaf(String id) {}

    /** With canals, they and their studies come before their many parts. */
    private static final List<Project.Group> ORDER =
            List.of(Project.Group.CANALS, Project.Group.STUDIES, Project.Group.STRUCTURES, Project.Group.SECTIONS);

    private final Ui ui;
    private final Session session;
    private final LiveResults live;
    private final JTree tree;
    private final Map<String, TreePath> paths = new HashMap<>();
    private List<List<String>> listed = List.of();
    private Map<Object, String> looks = Map.of();
    private boolean refilling;

    ProjectTree(Ui ui, Session session, LiveResults live) {
        this.ui = ui;
        this.session = session;
        this.live = live;
        tree = new JTree(new DefaultMutableTreeNode()) {
            @Override
            public String convertValueToText(
                    Object value, boolean selected, boolean expanded, boolean leaf, int row, boolean focused) {
                return value instanceof DefaultMutableTreeNode node && node.getUserObject() != null
                        ? title(node.getUserObject())
                        : "";
            }

            @Override
            public boolean getScrollableTracksViewportWidth() {
                return true;
            }
        };
        tree.setName("tree");
        tree.setRootVisible(false);
        tree.setShowsRootHandles(true);
        tree.putClientProperty(FlatClientProperties.TREE_WIDE_CELL_RENDERER, true);
        tree.getSelectionModel().setSelectionMode(TreeSelectionModel.SINGLE_TREE_SELECTION);
        tree.getAccessibleContext().setAccessibleName(ui.say("project"));
        DefaultTreeCellRenderer renderer = Widgets.plain(new DefaultTreeCellRenderer());
        tree.setCellRenderer((owner, value, selected, expanded, leaf, row, focused) -> {
            renderer.getTreeCellRendererComponent(owner, value, selected, expanded, leaf, row, focused);
            Object entry = ((DefaultMutableTreeNode) value).getUserObject();
            renderer.setFont(entry instanceof Leaf ? Look.font() : Look.strongFont(0));
            renderer.setIcon(
                    entry instanceof Leaf item
                            ? icon(item.id(), selected && FlatUIUtils.isPermanentFocusOwner(owner))
                            : null);
            Widgets.tip(renderer, renderer.getText());
            return renderer;
        });
        ToolTipManager.sharedInstance().registerComponent(tree);
        tree.addTreeSelectionListener(event -> {
            if (!refilling
                    && tree.getLastSelectedPathComponent() instanceof DefaultMutableTreeNode node
                    && node.getUserObject() instanceof Leaf item) {
                session.select(item.id());
            }
        });
        tree.addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                if (SwingUtilities.isRightMouseButton(event)) {
                    tree.setSelectionRow(tree.getClosestRowForLocation(event.getX(), event.getY()));
                }
            }
        });
    }

    JTree component() {
        return tree;
    }

    /** Whether the highlighted row is the selected item, and not a group that the cursor is passing over. */
    boolean isOnItem() {
        return Objects.equals(tree.getSelectionPath(), paths.get(session.selection()));
    }

    void refresh() {
        refilling = true;
        List<List<String>> now = Arrays.stream(Project.Group.values())
                .map(group ->
                        session.project().items(group).stream().map(Node::id).toList())
                .toList();
        if (!now.equals(listed)) {
            listed = now;
            refill();
        }
        TreePath selected = paths.get(session.selection());
        tree.setSelectionPath(selected);
        tree.scrollPathToVisible(selected);
        repaintChanged();
        refilling = false;
    }

    /** The rows in view whose title or status is new. */
    void repaintChanged() {
        Rectangle view = tree.getVisibleRect();
        Map<Object, String> before = looks;
        looks = new HashMap<>();
        int last = tree.getClosestRowForLocation(0, view.y + view.height);
        for (int row = Math.max(0, tree.getClosestRowForLocation(0, view.y)); row <= last; row++) {
            Object entry = ((DefaultMutableTreeNode) tree.getPathForRow(row).getLastPathComponent()).getUserObject();
            String look = title(entry)
                    + (entry instanceof Leaf item
                                    && session.project().groupOf(item.id()).isPresent()
                            ? live.status(item.id())
                            : "");
            looks.put(entry, look);
            if (!look.equals(before.get(entry))) {
                Rectangle bounds = tree.getRowBounds(row);
                tree.repaint(0, bounds.y, tree.getWidth(), bounds.height);
            }
        }
    }

    private void refill() {
        DefaultMutableTreeNode root = new DefaultMutableTreeNode();
        paths.clear();
        addLeaf(root, Project.SETTINGS);
        List<DefaultMutableTreeNode> groups = new ArrayList<>();
        for (Project.Group group :
                session.project().items(Project.Group.CANALS).isEmpty() ? List.of(Project.Group.values()) : ORDER) {
            if (session.project().items(group).isEmpty()
                    && (group == Project.Group.CANALS || group == Project.Group.STRUCTURES)) {
                continue;
            }
            DefaultMutableTreeNode node = new DefaultMutableTreeNode(group);
            root.add(node);
            groups.add(node);
            session.project().items(group).forEach(item -> addLeaf(node, item.id()));
        }
        tree.setModel(new DefaultTreeModel(root));
        // A surveyed river has hundreds of sections, which would bury its studies.
        groups.stream()
                .filter(group -> group.getChildCount() <= 16 || group.getUserObject() == Project.Group.STUDIES)
                .forEach(group -> tree.expandPath(new TreePath(group.getPath())));
    }

    private void addLeaf(DefaultMutableTreeNode parent, String id) {
        DefaultMutableTreeNode node = new DefaultMutableTreeNode(new Leaf(id));
        parent.add(node);
        paths.put(id, new TreePath(node.getPath()));
    }

    private String title(Object entry) {
        if (entry instanceof Leaf item) {
            return item.id().equals(Project.SETTINGS)
                    ? ui.say("project")
                    : session.project().item(item.id()).map(Node::title).orElse("");
        }
        return ui.say(((Project.Group) entry).element());
    }

    private Icon icon(String id, boolean highlighted) {
        UnaryOperator<Color> ink = colour -> highlighted ? UIManager.getColor("Tree.selectionForeground") : colour;
        if (id.equals(Project.SETTINGS) || session.project().item(id).isEmpty()) {
            return Glyph.OPEN.in(ink.apply(ui.muted()));
        }
        Optional<Glyph> own = switch (session.project().groupOf(id).orElseThrow()) {
            case SECTIONS -> Optional.of(Glyph.SECTION);
            case STRUCTURES -> Optional.of(Glyph.STRUCTURE);
            case CANALS -> Optional.of(Glyph.CANAL);
            case STUDIES -> Optional.empty();
        };
        return switch (live.status(id)) {
            case FAILED -> Glyph.ERROR.in(ink.apply(ui.error()));
            case WARNED -> Glyph.WARNING.in(ink.apply(ui.warning()));
            case COMPUTED -> own.orElse(Glyph.CHECK).in(ink.apply(ui.ink(own.isPresent() ? Ink.WATER : Ink.NORMAL)));
            case PENDING, CANCELLED -> own.orElse(Glyph.PENDING).in(ink.apply(ui.muted()));
        };
    }
}
