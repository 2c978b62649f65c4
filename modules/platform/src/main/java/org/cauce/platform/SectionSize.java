package org.cauce.platform;

import java.util.function.DoubleFunction;
import org.cauce.hydraulics.Section;
import org.cauce.platform.text.Text;

/**
 * The one dimension by which a section is sized: a bottom width, a box's width or a diameter.
 *
 * @param field as {@link org.cauce.platform.report.Edit} names it
 * @param with gives the section for another positive value
 */
public record SectionSize(String field, Text label, double value, DoubleFunction<Section> with) {}
