package org.cauce.internal.app;

/** Writes the elements of a project file. */
final class Xml {
    private Xml() {}

    /** From names and values; a null value is left out. */
    static String element(String name, Object... attributes) {
        StringBuilder text = new StringBuilder("<" + name);
        for (int i = 0; i < attributes.length; i += 2) {
            text.append(attributes[i + 1] == null ? "" : " " + attributes[i] + "='" + attributes[i + 1] + "'");
        }
        return text + "/>";
    }
}
