package org.cauce.internal.window;

import java.awt.Component;
import java.awt.Container;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JTextField;
import org.cauce.internal.window.sheet.Sheet;

/** Types into the first number of the open form, by the code that a key reaches, but with no keyboard. Use it on the event thread. */
record Typist(JComponent target, String number) {
    private static final Pattern NUMBER = Pattern.compile("[0-9]+([.][0-9]+)?");

    /** Absent if the form has no number. The decimal separator must be a point. */
    static Optional<Typist> in(Component window) {
        return visibleIn(window).flatMap(part -> of(part).stream()).findFirst();
    }

    /** Starts typing in a cell. */
    void begin() {
        if (target instanceof Sheet) {
            near().chars().forEach(letter -> type((char) letter));
        }
    }

    /** Each key adds a last digit, which changes the number a little, or takes it away. */
    void press(int turn) {
        String digit = turn % 2 == 0 ? Integer.toString(1 + turn / 2 % 9) : "";
        if (target instanceof JTextField field) {
            field.setText(near() + digit);
        } else if (digit.isEmpty()) {
            send(KeyEvent.KEY_PRESSED, KeyEvent.VK_BACK_SPACE, '\b');
        } else {
            type(digit.charAt(0));
        }
    }

    /** Not the number itself, whose result the window still has. */
    private String near() {
        BigDecimal value = new BigDecimal(number).multiply(new BigDecimal("1.01"), new MathContext(3, RoundingMode.UP));
        return value.setScale(Math.max(1, value.scale())).toPlainString();
    }

    private void type(char letter) {
        send(KeyEvent.KEY_TYPED, KeyEvent.VK_UNDEFINED, letter);
    }

    private void send(int kind, int code, char letter) {
        KeyboardFocusManager.getCurrentKeyboardFocusManager()
                .redispatchEvent(target, new KeyEvent(target, kind, System.currentTimeMillis(), 0, code, letter));
    }

    private static Stream<Component> visibleIn(Component part) {
        Component[] inner = part instanceof Container holder ? holder.getComponents() : new Component[0];
        return part.isVisible()
                ? Stream.concat(Stream.of(part), Arrays.stream(inner).flatMap(Typist::visibleIn))
                : Stream.empty();
    }

    private static Optional<Typist> of(Component part) {
        String text = part instanceof Sheet sheet
                ? String.valueOf(sheet.getValueAt(0, 1))
                : part instanceof JTextField field && field.isEnabled() ? field.getText() : "";
        return NUMBER.matcher(text).matches() && Double.parseDouble(text) > 0
                ? Optional.of(new Typist((JComponent) part, text))
                : Optional.empty();
    }
}
