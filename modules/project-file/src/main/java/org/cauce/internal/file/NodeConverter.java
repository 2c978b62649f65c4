package org.cauce.internal.file;

import com.thoughtworks.xstream.converters.Converter;
import com.thoughtworks.xstream.converters.MarshallingContext;
import com.thoughtworks.xstream.converters.UnmarshallingContext;
import com.thoughtworks.xstream.io.HierarchicalStreamReader;
import com.thoughtworks.xstream.io.HierarchicalStreamWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cauce.internal.engine.Node;

/** The one converter: every element is a {@link Node}, so a file can never name a class to instantiate. */
final class NodeConverter implements Converter {
    @Override
    @SuppressWarnings("rawtypes")
    public boolean canConvert(Class type) {
        return type == Node.class;
    }

    @Override
    public void marshal(Object source, HierarchicalStreamWriter writer, MarshallingContext context) {
        Node node = (Node) source;
        if (!node.isElement()) {
            writer.setValue(node.text());
            return;
        }
        node.attributes().forEach(writer::addAttribute);
        if (node.child(Node.TEXT).isPresent()) {
            writer.setValue("");
        }
        for (Node child : node.children()) {
            if (child.name().equals(Node.TEXT)) {
                writer.setValue(child.text());
            } else {
                writer.startNode(child.name());
                marshal(child, writer, context);
                writer.endNode();
            }
        }
    }

    @Override
    public Node unmarshal(HierarchicalStreamReader reader, UnmarshallingContext context) {
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            attributes.put(reader.getAttributeName(i), reader.getAttribute(i));
        }
        List<Node> children = new ArrayList<>();
        while (reader.hasMoreChildren()) {
            reader.moveDown();
            children.add(unmarshal(reader, context));
            reader.moveUp();
        }
        boolean onlyIndentation = children.stream()
                .noneMatch(
                        child -> child.name().equals(Node.TEXT) && !child.text().isBlank());
        if (onlyIndentation && !reader.getNodeName().equals("notes")) {
            children.removeIf(child -> child.name().equals(Node.TEXT));
        }
        return new Node(reader.getNodeName(), attributes, children);
    }
}
