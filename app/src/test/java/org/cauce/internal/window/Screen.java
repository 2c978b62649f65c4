package org.cauce.internal.window;

import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import java.awt.Window;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JLabel;
import javax.swing.text.JTextComponent;

/** Reads what is on the screen, and waits for it. It changes nothing. */
final class Screen {
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(Integer.getInteger("cauce.patience", 60));
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(2);

    private Screen() {}

    /** On the event thread. */
    static <T> T read(Callable<T> reader) {
        FutureTask<T> task = new FutureTask<>(reader);
        if (EventQueue.isDispatchThread()) {
            task.run();
        } else {
            EventQueue.invokeLater(task);
        }
        try {
            return task.get(PATIENCE_NANOS, TimeUnit.NANOSECONDS);
        } catch (InterruptedException | ExecutionException | TimeoutException e) {
            throw new AssertionError(e);
        }
    }

    /** Returns the first value that passes. The limit only ends a test that has failed. */
    static <T> T await(String what, Callable<T> reader, Predicate<T> done) {
        long deadline = System.nanoTime() + PATIENCE_NANOS;
        T value = read(reader);
        while (!done.test(value)) {
            if (System.nanoTime() > deadline) {
                throw new AssertionError("Still waiting for " + what + ", which is: " + value);
            }
            LockSupport.parkNanos(POLL_NANOS);
            value = read(reader);
        }
        return value;
    }

    static Component focused() {
        return KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
    }

    /** Every component that is showing, in the order of its window. */
    static Stream<Component> all() {
        return Arrays.stream(Window.getWindows()).flatMap(Screen::within);
    }

    static Optional<Component> find(String name) {
        return read(() ->
                all().filter(component -> name.equals(component.getName())).findFirst());
    }

    static <T> T get(String name, Class<T> type) {
        return type.cast(await(name, () -> find(name), Optional::isPresent).orElseThrow());
    }

    /** Empty if nothing of that name is showing. */
    static String text(String name) {
        return read(() -> find(name).map(Screen::text).orElse(""));
    }

    static String text(Component component) {
        if (component instanceof JTextComponent field) {
            return field.getText();
        }
        return component instanceof JLabel label
                ? label.getText()
                : component instanceof AbstractButton button ? button.getText() : "";
    }

    static void awaitText(String name, String part) {
        await(name + " to hold " + part, () -> text(name), text -> text.contains(part));
    }

    static Stream<Component> within(Component component) {
        Stream<Component> inside = component instanceof Container container
                ? Arrays.stream(container.getComponents()).flatMap(Screen::within)
                : Stream.empty();
        return component.isShowing() ? Stream.concat(Stream.of(component), inside) : Stream.empty();
    }
}
