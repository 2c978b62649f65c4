package org.cauce.internal.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class HeldFileTest {
    private final AtomicInteger tries = new AtomicInteger();

    @Test
    void aFileThatIsLetGoIsUsed() throws IOException {
        assertThat(HeldFile.<String>retrying(() -> switch (tries.incrementAndGet()) {
                    case 1 -> throw new AccessDeniedException("p.cauce");
                    case 2 -> throw new FileSystemException("p.cauce", null, "Sharing violation");
                    default -> "moved";
                }))
                .isEqualTo("moved");
    }

    @Test
    void aMissingFileIsNotWaitedFor() {
        assertThatThrownBy(() -> HeldFile.retrying(() -> {
                    tries.incrementAndGet();
                    throw new NoSuchFileException("p.cauce");
                }))
                .isInstanceOf(NoSuchFileException.class);
        assertThat(tries).hasValue(1);
    }

    @Test
    void aFileThatIsKeptIsRefusedInTheEnd() {
        assertThatThrownBy(() -> HeldFile.retrying(() -> {
                    throw new AccessDeniedException("p.xlsx");
                }))
                .isInstanceOf(AccessDeniedException.class);
    }
}
