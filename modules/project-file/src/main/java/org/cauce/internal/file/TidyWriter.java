package org.cauce.internal.file;

import com.thoughtworks.xstream.io.AbstractWriter;
import com.thoughtworks.xstream.io.naming.NoNameCoder;
import java.util.ArrayDeque;
import java.util.Deque;
import org.cauce.internal.engine.Node;

/** An XStream writer with one element to a line, that can also write comments and leaves the spacing of text alone. */
final class TidyWriter extends AbstractWriter {
    private final StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    private final Deque<String> open = new ArrayDeque<>();
    private boolean inTag;

    /** The depth of the outermost open element that holds text; inside it, no space may be added. */
    private int textDepth = Integer.MAX_VALUE;

    TidyWriter() {
        super(new NoNameCoder());
    }

    String text() {
        return out + "\n";
    }

    @Override
    public void startNode(String name) {
        finishTag();
        newLine(open.size() < textDepth);
        open.push(name);
        inTag = !name.equals(Node.COMMENT);
        out.append(inTag ? "<" + name : "<!--");
    }

    @Override
    public void addAttribute(String name, String value) {
        out.append(' ').append(name).append("=\"");
        escape(value, true);
        out.append('"');
    }

    @Override
    public void setValue(String text) {
        finishTag();
        if (Node.COMMENT.equals(open.peek())) {
            out.append(text);
        } else {
            textDepth = Math.min(textDepth, open.size());
            escape(text, false);
        }
    }

    @Override
    public void endNode() {
        boolean spaced = open.size() < textDepth;
        textDepth = open.size() == textDepth ? Integer.MAX_VALUE : textDepth;
        String name = open.pop();
        if (inTag || name.equals(Node.COMMENT)) {
            out.append(inTag ? "/>" : "-->");
        } else {
            newLine(spaced);
            out.append("</").append(name).append('>');
        }
        inTag = false;
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}

    private void finishTag() {
        out.append(inTag ? ">" : "");
        inTag = false;
    }

    private void newLine(boolean wanted) {
        out.append(wanted ? "\n" + "  ".repeat(open.size()) : "");
    }

    private void escape(String text, boolean attribute) {
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '\r' -> out.append("&#13;");
                case '"' -> out.append(attribute ? "&quot;" : "\"");
                case '\n', '\t' -> out.append(attribute ? "&#" + c + ";" : Character.toString(c));
                // XML cannot hold the others at all, and one of them would make the file unreadable.
                default ->
                    out.appendCodePoint(
                            c < ' ' || (c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF ? 0xFFFD : c);
            }
        });
    }
}
