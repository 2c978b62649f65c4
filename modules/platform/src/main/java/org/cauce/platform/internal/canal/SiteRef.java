package org.cauce.platform.internal.canal;

/** A field that names a structure or a turnout in the study's canals, or a canal with an inflow of its own. */
public record SiteRef(String id) {}
