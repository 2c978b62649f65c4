package org.cauce.platform;

/** A field that names one of the project's structures. */
public record StructureRef(String id) {}
