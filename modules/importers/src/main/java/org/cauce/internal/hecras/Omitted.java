package org.cauce.internal.hecras;

import org.cauce.internal.engine.Node;

/** Something in a model that was not imported. The kind is one of the backwater study's. */
record Omitted(String kind, String name) {
    Node node() {
        return Node.of("omitted").with("kind", kind).with("name", name);
    }
}
