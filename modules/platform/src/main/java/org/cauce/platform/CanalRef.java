package org.cauce.platform;

/** A field that names one of the project's canals. */
public record CanalRef(String id) {}
