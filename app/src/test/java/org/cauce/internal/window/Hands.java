package org.cauce.internal.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.AWTEvent;
import java.awt.AWTException;
import java.awt.Component;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.AWTEventListener;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import javax.swing.JComponent;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;

/** A keyboard of the United States and a pointer, whose events go through the display. Each action ends when the window has had it. */
final class Hands implements AutoCloseable {
    private static final String SHIFTED = "~!@#$%^&*()_+{}|:\"<>?";
    private static final String UNSHIFTED = "`1234567890-=[]\\;',./";
    private static final Map<String, Integer> MODIFIERS =
            Map.of("ctrl", KeyEvent.VK_CONTROL, "shift", KeyEvent.VK_SHIFT, "alt", KeyEvent.VK_ALT);

    private final Robot robot;
    private final AtomicInteger received = new AtomicInteger();
    private final AtomicReference<MouseEvent> motion = new AtomicReference<>();
    private final AWTEventListener listener = event -> {
        switch (event.getID()) {
            case KeyEvent.KEY_PRESSED, KeyEvent.KEY_RELEASED -> received.addAndGet(acts((KeyEvent) event) ? 1 : 0);
            case MouseEvent.MOUSE_RELEASED, MouseEvent.MOUSE_WHEEL -> received.incrementAndGet();
            case MouseEvent.MOUSE_MOVED, MouseEvent.MOUSE_DRAGGED -> motion.set((MouseEvent) event);
            default -> {}
        }
    };

    Hands() throws AWTException {
        robot = new Robot();
        Toolkit.getDefaultToolkit()
                .addAWTEventListener(
                        listener,
                        AWTEvent.KEY_EVENT_MASK
                                | AWTEvent.MOUSE_EVENT_MASK
                                | AWTEvent.MOUSE_MOTION_EVENT_MASK
                                | AWTEvent.MOUSE_WHEEL_EVENT_MASK);
    }

    @Override
    public void close() {
        Toolkit.getDefaultToolkit().removeAWTEventListener(listener);
    }

    /** In one burst, as a quick typist does. Tab and a new line are their keys. */
    void type(String text) {
        send(
                text.length(),
                () -> text.chars().forEach(letter -> {
                    int symbol = SHIFTED.indexOf(letter);
                    int plain = symbol < 0 ? letter : UNSHIFTED.charAt(symbol);
                    chord(
                            symbol >= 0 || Character.isUpperCase(letter) ? List.of(KeyEvent.VK_SHIFT) : List.of(),
                            KeyEvent.getExtendedKeyCodeForChar(plain));
                }));
    }

    /** Keys between spaces, such as "ctrl+shift+END DELETE". */
    void press(String keys) {
        for (String key : keys.split(" ", -1)) {
            List<String> parts = List.of(key.split("\\+", -1));
            int code = KeyStroke.getKeyStroke(parts.get(parts.size() - 1)).getKeyCode();
            send(
                    1,
                    () -> chord(
                            parts.subList(0, parts.size() - 1).stream()
                                    .map(MODIFIERS::get)
                                    .toList(),
                            code));
        }
    }

    void click(Component target) {
        click(target, middle(target), InputEvent.BUTTON1_DOWN_MASK);
    }

    void click(Component target, Point at, int button) {
        pointAt(target, at);
        send(1, () -> {
            robot.mousePress(button);
            robot.mouseRelease(button);
        });
    }

    void drag(Component target, Point from, Point to) {
        pointAt(target, from);
        send(1, () -> {
            robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
            pointAt(target, new Point((from.x + to.x) / 2, (from.y + to.y) / 2));
            pointAt(target, to);
            robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        });
    }

    void wheel(Component target, int steps) {
        pointAt(target, middle(target));
        send(1, () -> robot.mouseWheel(steps));
    }

    /** Until the events have run out, and the window on top has the focus. */
    void settle() {
        Screen.await(
                "the window to settle",
                () -> {
                    Optional<Window> top = Arrays.stream(Window.getWindows())
                            .filter(window -> window.isShowing() && window.isFocusableWindow())
                            .reduce((earlier, later) -> later);
                    Component focused = Screen.focused();
                    if (top.isPresent() && !(top.get().isFocused() && focused != null && focused.isShowing())) {
                        return "the focus is on " + focused;
                    }
                    return Objects.toString(
                            Toolkit.getDefaultToolkit().getSystemEventQueue().peekEvent(), "");
                },
                String::isEmpty);
    }

    /** A new window's place is not known at once, so the pointer is moved until it is seen where it was sent. */
    private void pointAt(Component target, Point at) {
        Screen.await(
                "the pointer over " + target.getName(),
                () -> {
                    MouseEvent seen = motion.get();
                    Point wanted = new Point(at);
                    SwingUtilities.convertPointToScreen(wanted, target);
                    if (seen != null
                            && seen.getComponent().isShowing()
                            && SwingUtilities.getRoot(seen.getComponent()).equals(SwingUtilities.getRoot(target))
                            && seen.getLocationOnScreen().equals(wanted)
                            && SwingUtilities.convertPoint(seen.getComponent(), seen.getPoint(), target)
                                    .equals(at)) {
                        return true;
                    }
                    robot.mouseMove(wanted.x + 1, wanted.y);
                    robot.mouseMove(wanted.x, wanted.y);
                    return false;
                },
                Boolean::booleanValue);
    }

    /** A button takes the space bar when it is let go; every other key acts when it is pressed. */
    private static boolean acts(KeyEvent key) {
        return !MODIFIERS.containsValue(key.getKeyCode())
                && key.getID()
                        == (key.getKeyCode() == KeyEvent.VK_SPACE ? KeyEvent.KEY_RELEASED : KeyEvent.KEY_PRESSED);
    }

    private static Point middle(Component target) {
        Rectangle visible = Screen.read(((JComponent) target)::getVisibleRect);
        assertThat(visible.isEmpty()).as(target.getName() + " is out of view").isFalse();
        return new Point((int) visible.getCenterX(), (int) visible.getCenterY());
    }

    private void send(int events, Runnable action) {
        settle();
        int expected = received.get() + events;
        action.run();
        Screen.await("event " + expected, received::get, count -> count >= expected);
        settle();
    }

    private void chord(List<Integer> modifiers, int code) {
        modifiers.forEach(robot::keyPress);
        robot.keyPress(code);
        robot.keyRelease(code);
        modifiers.forEach(robot::keyRelease);
    }
}
