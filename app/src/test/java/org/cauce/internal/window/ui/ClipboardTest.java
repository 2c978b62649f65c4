package org.cauce.internal.window.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ClipboardTest {
    private final AtomicInteger refusals = new AtomicInteger();

    @Test
    void aBusyClipboardIsWaitedForAndThenReported() {
        refusals.set(3);
        assertThat(Clipboard.patiently(this::open)).isEqualTo("cells");
        refusals.set(1000);
        assertThatThrownBy(() -> Clipboard.patiently(this::open)).isInstanceOf(Clipboard.Busy.class);
    }

    private String open() {
        if (refusals.getAndDecrement() > 0) {
            throw new IllegalStateException("cannot open system clipboard");
        }
        return "cells";
    }
}
