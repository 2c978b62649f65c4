package org.cauce.internal.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.cauce");

    static Stream<String> plugIns() {
        return Fixtures.REGISTRY.modules().stream()
                .map(loaded -> loaded.module().getClass().getPackageName());
    }

    @Test
    void thePhysicsKnowsNoScreenFileOrText() {
        classes()
                .that()
                .resideInAPackage("org.cauce.hydraulics..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.cauce.hydraulics..",
                        "java.lang..",
                        "java.util..",
                        "org.hipparchus..",
                        "org.jspecify..",
                        "")
                .check(CODE);
        fields().that()
                .areDeclaredInClassesThat()
                .resideInAPackage("org.cauce..")
                .and()
                .areStatic()
                .should()
                .beFinal()
                .check(CODE);
    }

    @ParameterizedTest
    @MethodSource("plugIns")
    void aPlugInSeesOnlyThePublicPlatformAndNobodySeesIt(String plugIn) {
        classes()
                .that()
                .resideInAPackage(plugIn)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        plugIn,
                        "org.cauce.hydraulics..",
                        "org.cauce.platform",
                        "org.cauce.platform.report",
                        "org.cauce.platform.internal.canal",
                        "org.cauce.platform.text",
                        "java.lang..",
                        "java.util..",
                        "org.jspecify..",
                        "")
                .check(CODE);
        noClasses()
                .that()
                .resideOutsideOfPackage(plugIn)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(plugIn)
                .check(CODE);
    }

    @Test
    void onlyTheWindowUsesSwing() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.cauce.internal.window..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javax.swing..")
                .check(CODE);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(CODE)
                .allSatisfy(type -> assertThat(type.getPackage().isAnnotatedWith(NullMarked.class))
                        .as(type.getPackageName())
                        .isTrue());
    }
}
