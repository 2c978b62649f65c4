package org.cauce.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.thoughtworks.xstream.converters.ConversionException;
import com.thoughtworks.xstream.converters.ConverterLookup;
import com.thoughtworks.xstream.core.ClassLoaderReference;
import com.thoughtworks.xstream.core.TreeMarshallingStrategy;
import com.thoughtworks.xstream.mapper.ClassAliasingMapper;
import com.thoughtworks.xstream.mapper.DefaultMapper;
import com.thoughtworks.xstream.mapper.Mapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Project;
import org.cauce.platform.internal.Codes;

/**
 * Reads and writes projects. Only a fault that leaves the whole file in doubt is refused here; a fault inside a section
 * or a study stays in the project, and is reported when that item is computed.
 */
public final class ProjectFile {
    public static final String EXTENSION = "cauce";
    private static final String ROOT = "project";

    // XStream's facade would register some eighty converters that are never used, at a cost in start-up time.
    private static final NodeConverter CONVERTER = new NodeConverter();
    private static final ConverterLookup LOOKUP = type -> CONVERTER;

    private ProjectFile() {}

    public static Project read(Path file) throws FileException {
        try {
            return parse(TextFiles.decode(TextFiles.bytes(file)));
        } catch (Malformed e) {
            throw new FileException(file, e.reason());
        }
    }

    public static void write(Project project, Path file) throws FileException {
        byte[] bytes = text(project).getBytes(UTF_8);
        AtomicFile.write(file, out -> out.write(bytes));
    }

    /**
     * Writes the project, and keeps what the file held before as {@code <name>.bak}.
     *
     * @return false if it was saved without that backup
     */
    public static boolean save(Project project, Path file) throws FileException {
        byte[] bytes = text(project).getBytes(UTF_8);
        boolean backedUp = !Files.isRegularFile(file) || !Files.isWritable(file) || backUp(file, bytes);
        AtomicFile.write(file, out -> out.write(bytes));
        return backedUp;
    }

    private static boolean backUp(Path file, byte[] replacement) {
        try {
            byte[] old = TextFiles.bytes(file);
            if (!Arrays.equals(old, replacement)) {
                AtomicFile.write(file.resolveSibling(file.getFileName() + ".bak"), out -> out.write(old));
            }
            return true;
        } catch (FileException refused) {
            return false;
        }
    }

    public static String text(Project project) {
        TidyWriter writer = new TidyWriter();
        new TreeMarshallingStrategy().marshal(writer, project.root(), LOOKUP, mapper(), null);
        return writer.text();
    }

    private static Project parse(String text) {
        if (text.isBlank()) {
            throw new Malformed("empty");
        }
        KeepingReader reader = new KeepingReader(text.stripLeading().startsWith("<?xml") ? text.stripLeading() : text);
        if (!reader.getNodeName().equals(ROOT)) {
            throw new Malformed("notProject", reader.getNodeName());
        }
        try {
            Node root = (Node) new TreeMarshallingStrategy().unmarshal(null, reader, null, LOOKUP, mapper());
            checkFormat(root);
            checkLists(root);
            return new Project(UniqueIds.of(root));
        } catch (ConversionException e) {
            throw e.getCause() instanceof Malformed malformed ? malformed : e;
        }
    }

    private static Mapper mapper() {
        ClassAliasingMapper mapper =
                new ClassAliasingMapper(new DefaultMapper(new ClassLoaderReference(Node.class.getClassLoader()))) {
                    @Override
                    public Class<?> realClass(String element) {
                        return Node.class;
                    }
                };
        mapper.addClassAlias(ROOT, Node.class);
        return mapper;
    }

    private static void checkFormat(Node root) {
        String format = root.attribute("format")
                .orElseThrow(() -> new Malformed("noFormat"))
                .strip();
        if (IntStream.rangeClosed(1, Project.FORMAT).noneMatch(known -> format.equals(Integer.toString(known)))) {
            throw new Malformed(
                    Codes.number(format).orElse(0) > Project.FORMAT ? "newerFormat" : "unknownFormat",
                    format,
                    Project.FORMAT);
        }
    }

    private static void checkLists(Node root) {
        Set<String> lists = new HashSet<>();

        for (Node list : root.elements().stream()
                .filter(child -> !child.name().equals("notes"))
                .toList()) {
            if (Arrays.stream(Project.Group.values())
                            .noneMatch(group -> group.element().equals(list.name()))
                    || !lists.add(list.name())) {
                throw new Malformed("misplaced", list.name());
            }
        }
    }
}
