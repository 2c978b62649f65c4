package org.cauce.internal.installer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real launcher and the real jars in a mock checkout, whose "mvn" only renews the stamp. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    private record Ran(int status, String out, String err) {}

    @TempDir
    Path folder;

    private Path root;
    private Path source;

    @BeforeEach
    void mockCheckout() throws IOException {
        root = Files.createDirectories(folder.resolve("my checkout"));
        Path layout = Files.createDirectories(root.resolve("installer/target/cauce"));
        for (String part : List.of("lib", "modules")) {
            Path copy = Files.createDirectory(layout.resolve(part));
            for (File jar : Path.of("target/cauce", part).toFile().listFiles()) {
                Files.copy(jar.toPath(), copy.resolve(jar.getName()));
            }
        }
        Files.copy(Path.of("target/cauce/cauce"), layout.resolve("cauce"));
        Files.copy(Path.of("../cauce"), root.resolve("cauce"), StandardCopyOption.COPY_ATTRIBUTES);
        source = Files.writeString(
                Files.createDirectories(root.resolve("modules/a/src/main")).resolve("A.java"), "");
        Path mvn = Files.writeString(
                Files.createDirectory(folder.resolve("bin")).resolve("mvn"),
                "#!/bin/sh\necho compiling\ntouch installer/target/cauce/built\nsleep 0.05\n");
        assertThat(mvn.toFile().setExecutable(true)).isTrue();
    }

    @Test
    void buildsOnlyWhenSomethingChangedAndKeepsThatOffStandardOutput() throws Exception {
        assertThat(Freshness.isFresh(root)).isFalse();
        assertThat(cauce("--version"))
                .satisfies(
                        ran -> assertThat(ran.err()).contains("compiling"),
                        ran -> assertThat(ran.out()).matches("Cauce \\d.*\n"));
        assertThat(cauce("--version").err()).isEmpty();
        assertThat(Freshness.isFresh(root)).isTrue();
        Files.delete(source);
        assertThat(Freshness.isFresh(root)).isFalse();
        assertThat(cauce("--version").err()).contains("compiling");
    }

    @Test
    void loadsEachModuleFromItsJarAndReportsABrokenOne() throws Exception {
        Files.writeString(
                Files.createDirectories(folder.resolve("user/modules")).resolve("broken.jar"), "x");
        Ran ran = cauce("modules");
        assertThat(ran.status()).isZero();
        assertThat(ran.out()).contains("cauce-critical-depth", "cauce-normal-flow");
        assertThat(ran.err()).contains("broken.jar");
    }

    @Test
    void runsFromAnotherFolderInUtf8AndExportsQuietly() throws Exception {
        Files.copy(Path.of("../sample-projects/tres-niveles.cauce"), folder.resolve("p.cauce"));
        cauce("--version");
        Ran ran = cauce("run", "p.cauce", "--lang", "es", "--xlsx", "p.xlsx", "--pdf", "p.pdf");
        assertThat(folder.resolve("p.pdf")).isNotEmptyFile();
        assertThat(ran.out()).contains("Tirante crítico");
        assertThat(ran.err()).isEmpty();
        assertThat(folder.resolve("p.xlsx")).isNotEmptyFile();
    }

    @Test
    void everyLibraryHasItsLicenceNotice() throws IOException {
        String notices = Files.readString(Path.of("target/cauce/THIRD-PARTY.txt"));
        assertThat(Path.of("target/cauce/lib").toFile().list())
                .filteredOn(jar -> jar.endsWith(".jar") && !jar.startsWith("cauce-"))
                .allMatch(jar -> notices.matches("(?s).*\\s" + jar.replace(".jar", "") + "[\\s,].*"));
    }

    @Test
    void withNoDisplayItNamesRun() throws Exception {
        assertThat(cauce())
                .satisfies(
                        ran -> assertThat(ran.status()).isEqualTo(2),
                        ran -> assertThat(ran.err()).contains("cauce run"));
    }

    private Ran cauce(String... arguments) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(Stream.of(root.resolve("cauce").toString()), Arrays.stream(arguments))
                                .toList())
                .directory(folder.toFile())
                .redirectError(folder.resolve("err").toFile());
        builder.environment().keySet().removeAll(List.of("DISPLAY", "JAVA_TOOL_OPTIONS"));
        builder.environment()
                .putAll(Map.of(
                        "CAUCE_NO_ARCHIVE",
                        "1",
                        "LC_ALL",
                        "C",
                        "CAUCE_USER_DIR",
                        folder.resolve("user").toString(),
                        "PATH",
                        folder.resolve("bin") + ":" + System.getenv("PATH")));
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Ran(process.waitFor(), out, Files.readString(folder.resolve("err")));
    }
}
