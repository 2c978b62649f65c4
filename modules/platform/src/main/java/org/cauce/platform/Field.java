package org.cauce.platform;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.cauce.platform.text.Quantity;

/**
 * Declares an input. From this come its control in the form, its checks, its XML and its {@code --set} name.
 *
 * <p>A component may be a double, an int, a boolean, a String, an enum, a {@link SectionRef}, a {@link StudyRef}, a {@link StructureRef}, a
 * record, a sealed interface of records, or a list of records. It is optional when it is {@code @Nullable} or has a
 * fallback. Its label is the text {@code <element>.<name>}, or else {@code <name>}; add {@code .help} for its tooltip.
 * An enum constant is written in camel case, unless its {@code toString} is overridden.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Field {
    /** The smallest size that a positive number may have. */
    double TINY = 1e-9;

    Quantity value() default Quantity.NUMBER;

    /** The least value in SI, or the least number of rows. Use {@link #TINY} for "greater than zero". */
    double min() default -1e7;

    /** The greatest value in SI, or the greatest number of rows. */
    double max() default 1e7;

    /** A value under this is allowed, with a warning. */
    double usualMin() default Double.NEGATIVE_INFINITY;

    /** A value over this is allowed, with a warning. */
    double usualMax() default Double.POSITIVE_INFINITY;

    /** What a missing attribute means, as the file would spell it. */
    String fallback() default "";

    /** What a new row, or a field that has just come to apply, starts with. */
    String initial() default "";

    /**
     * Makes a nullable field apply only while a sibling has one of some values ({@code "type=depth level"}) or is
     * present ({@code "ks"}) or absent ({@code "!ks"}). While it does not apply, it is hidden and null.
     */
    String when() default "";

    /** Whether a nullable field must be given while it applies. */
    boolean required() default false;

    /** Names an earlier nullable sibling: exactly one of the two is given. */
    String insteadOf() default "";

    /** Makes a text field a list of some of these codes, between spaces. Each is labelled as an enum constant is. */
    String[] anyOf() default {};

    /**
     * Makes a whole number in a row stand for a row of a sibling list, whose element this names. The user chooses that row
     * from a list, and the number follows it when rows are added, moved or removed.
     */
    String rowOf() default "";

    /**
     * Names a sibling section: while this nullable level is missing, it is that section's {@link StudyContext#datum}, and
     * so follows the survey.
     */
    String datumOf() default "";

    /** Names siblings which, when all are given, leave this field with no effect. It is then greyed out. */
    String[] overriddenBy() default {};

    /** Folded under "More" in the form. An unused column shows only in the wide table. */
    boolean advanced() default false;

    /** The tables and formulas offered beside the field. */
    Aid aid() default Aid.NONE;

    /** Help in choosing a value. */
    enum Aid {
        NONE,
        MANNING,
        SAND_ROUGHNESS,
        ALPHA,
        BETA
    }
}
