package org.cauce.platform.internal.canal;

/** A field that names one of the project's canals. */
public record CanalRef(String id) {}
