package org.cauce.internal.window.ui;

import java.awt.Toolkit;
import java.lang.invoke.MethodHandles;
import java.util.Locale;
import org.cauce.platform.text.Language;

/** The names of keys in menus, such as Supr and Mayús. AWT reads them once, in the system's language, when it loads. */
public final class KeyNames {
    private KeyNames() {}

    /** Call it before anything uses AWT. */
    public static void loadIn(Language language) {
        Locale system = Locale.getDefault();
        Locale display = Locale.getDefault(Locale.Category.DISPLAY);
        Locale format = Locale.getDefault(Locale.Category.FORMAT);
        Locale.setDefault(Locale.forLanguageTag(language.code()));
        try {
            MethodHandles.lookup().ensureInitialized(Toolkit.class);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        } finally {
            Locale.setDefault(system);
            Locale.setDefault(Locale.Category.DISPLAY, display);
            Locale.setDefault(Locale.Category.FORMAT, format);
        }
    }
}
