package org.cauce.platform;

/**
 * A kind of structure, found through {@link java.util.ServiceLoader}. From its inputs, its law and its outline it gets a form,
 * ratings, and a place in any canal. Its texts and method pages are found as those of a {@link StudyModule} are.
 *
 * @param <I> the inputs: a record marked {@link Element}, whose components are declared with {@link Field}
 */
public interface StructureModule<I extends Record> {
    /** The record's class, which is read for its fields. */
    Class<I> inputs();

    /** The inputs of a new structure, which should suit the context's suggested section. */
    I starter(StudyContext context);

    /**
     * The structure of some inputs, each of which is within its declared range. It may be called on any thread.
     *
     * @throws StudyException where the dimensions do not fit together
     */
    StructureDesign design(I inputs, StudyContext context);

    /** Modules are listed by rising rank. */
    default int rank() {
        return 100;
    }

    /** Whether one that is added on a canal's profile goes in the bank, with a demand, rather than across the canal. */
    default boolean isTurnout() {
        return false;
    }
}
