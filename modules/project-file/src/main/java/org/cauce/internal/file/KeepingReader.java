package org.cauce.internal.file;

import com.thoughtworks.xstream.converters.ErrorWriter;
import com.thoughtworks.xstream.io.naming.NoNameCoder;
import com.thoughtworks.xstream.io.xml.AbstractPullReader;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.cauce.internal.engine.Node;
import org.jspecify.annotations.Nullable;

/**
 * An XStream reader that loses nothing. XStream's own drop comments, and either reorder attributes or accept a DOCTYPE.
 * Text and comments arrive as elements with {@link Node}'s reserved names.
 */
final class KeepingReader extends AbstractPullReader {
    private static final int DEEPEST = 32;
    private static final int MOST_ELEMENTS = 300_000;

    private final XMLStreamReader xml;

    /** A start tag for each element to begin, and an empty entry for each to end. */
    private final Deque<Optional<Node>> pending = new ArrayDeque<>();

    private Node current = Node.of("");
    private List<String> names = List.of();
    private int depth;
    private int elements;

    KeepingReader(String text) {
        super(new NoNameCoder());
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        try {
            xml = factory.createXMLStreamReader(new StringReader(text));
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
        moveDown();
    }

    @Override
    protected int pullNextEvent() {
        try {
            while (pending.isEmpty() || (depth == 0 && xml.hasNext())) {
                read();
            }
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
        Optional<Node> next = pending.removeFirst();
        current = next.orElse(current);
        names = List.copyOf(current.attributes().keySet());
        return next.isPresent() ? START_NODE : END_NODE;
    }

    private void read() throws XMLStreamException {
        switch (xml.next()) {
            case XMLStreamConstants.DTD -> throw new Malformed("doctype");
            case XMLStreamConstants.START_ELEMENT -> start();
            case XMLStreamConstants.END_ELEMENT -> {
                depth--;
                pending.addLast(Optional.empty());
            }
            case XMLStreamConstants.COMMENT -> leaf(Node.COMMENT);
            case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> leaf(Node.TEXT);
            default -> {}
        }
    }

    private void start() {
        if (++depth > DEEPEST) {
            throw new Malformed("tooDeep", xml.getLocation().getLineNumber(), DEEPEST);
        }
        if (++elements > MOST_ELEMENTS) {
            throw new Malformed("tooManyElements", MOST_ELEMENTS);
        }
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            String prefix = Objects.toString(xml.getAttributePrefix(i), "");
            attributes.put(
                    ((prefix.isEmpty() ? "" : prefix + ":") + xml.getAttributeLocalName(i)).intern(),
                    xml.getAttributeValue(i));
        }
        Optional<Node> tag = Optional.of(new Node(xml.getLocalName(), attributes, List.of()));
        // Comments from before the root become its first children.
        if (depth == 1) {
            pending.addFirst(tag);
        } else {
            pending.addLast(tag);
        }
    }

    private void leaf(String kind) {
        if (kind.equals(Node.COMMENT) && ++elements > MOST_ELEMENTS) {
            throw new Malformed("tooManyElements", MOST_ELEMENTS);
        }
        boolean afterRoot = depth == 0 && pending.size() % 2 == 1;
        if (afterRoot) {
            pending.removeLast();
        }
        pending.addLast(Optional.of(Node.leaf(kind, xml.getText())));
        pending.addLast(Optional.empty());
        if (afterRoot) {
            pending.addLast(Optional.empty());
        }
    }

    private static Malformed malformed(XMLStreamException fault) {
        Location at = fault.getLocation();
        String detail = String.valueOf(fault.getMessage()).replaceFirst("(?s).*Message: ", "");
        return new Malformed(
                "notXml", at == null ? 1 : at.getLineNumber(), at == null ? 1 : at.getColumnNumber(), detail);
    }

    @Override
    protected String pullElementName() {
        return current.name();
    }

    @Override
    protected String pullText() {
        return "";
    }

    @Override
    public @Nullable String getAttribute(String name) {
        return current.attributes().get(name);
    }

    @Override
    public @Nullable String getAttribute(int index) {
        return getAttribute(names.get(index));
    }

    @Override
    public int getAttributeCount() {
        return names.size();
    }

    @Override
    public String getAttributeName(int index) {
        return names.get(index);
    }

    @Override
    public void appendErrors(ErrorWriter errors) {
        errors.add("line number", Integer.toString(xml.getLocation().getLineNumber()));
    }

    /** The text is in memory, so there is nothing to release. */
    @Override
    public void close() {}
}
