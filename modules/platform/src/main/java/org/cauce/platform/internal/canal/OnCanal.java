package org.cauce.platform.internal.canal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks the inputs that a study has when it names a {@code canal}. Another record, of the same element, has those of the study that does not. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface OnCanal {
    /** The name of its texts and of its method page. */
    String value();
}
