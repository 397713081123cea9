package dev.pathmemo.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String ROOT = "dev.pathmemo.";
  private static final String DOOR = ROOT + "tracker.caching";
  private static final String ASM = ROOT + "tracker.asm";
  private static final String BYTE_BUDDY = ROOT + "tracker.bytebuddy";
  private static final JavaClasses LIBRARY =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/tracker/asm/"))
          .withImportOption(location -> !location.contains("/tracker/bytebuddy/"))
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.pathmemo");

  /** From the top down. A package uses only later rows; a star stands for each library's folder. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("reselect", "disk", "ui.fx", "ui.swing"),
          List.of("ui.rows"),
          List.of("memo", "incremental"),
          List.of("selectors"),
          List.of("incremental.operator"),
          List.of("incremental.chain"),
          List.of("incremental.structure"),
          List.of("selectors.compute", "selectors.explain", "selectors.store"),
          List.of("selectors.tier"),
          List.of("cache"),
          List.of("tracker", "tracker.hook"),
          List.of("tracker.caching"),
          List.of("tracker.run"),
          List.of("tracker.kind"),
          List.of("tracker.recording"),
          List.of("tracker.usage"),
          List.of("tracker.code"),
          List.of("tracker.graph"),
          List.of("tracker.bytecode"),
          List.of("tracker.library"),
          List.of("tracker.library.*"),
          List.of("tracker.library.jdk"),
          List.of("tracker.library.api", "tracker.weaving"),
          List.of("tracker.proxy"),
          List.of("tracker.classfile"),
          List.of("tracker.reflect", "tracker.standin", "tracker.agent"));

  @Test
  void everyPackageUsesOnlyThoseBelowIt() {
    List<String> upward =
        LIBRARY.stream()
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(use -> use.getTargetClass().getPackageName().startsWith(ROOT))
            .filter(use -> !use.getTargetClass().getPackageName().startsWith(ASM))
            .filter(use -> !use.getTargetClass().getPackageName().startsWith(BYTE_BUDDY))
            .filter(
                use ->
                    !use.getOriginClass()
                        .getPackageName()
                        .equals(use.getTargetClass().getPackageName()))
            .filter(use -> layerOf(use.getOriginClass()) >= layerOf(use.getTargetClass()))
            .filter(use -> !keepsTheHooksInAMinimizedJar(use))
            .map(use -> use.getDescription())
            .toList();

    assertThat(LIBRARY.stream().map(ArchitectureTest::layerOf).distinct()).hasSameSizeAs(LAYERS);
    assertThat(upward).isEmpty();
  }

  @Test
  void otherModulesUseTheTrackerThroughOneDoor() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + "tracker..")
        .should()
        .dependOnClassesThat(
            resideInAPackage(ROOT + "tracker..")
                .and(not(resideInAnyPackage(ROOT + "tracker", DOOR))))
        .check(LIBRARY);
  }

  @Test
  void trackerExportsOnlyTheDoorToThem() {
    ModuleDescriptor tracker =
        ModuleFinder.of(Path.of("../../tracker/target/classes"))
            .find(ROOT + "tracker")
            .orElseThrow()
            .descriptor();

    assertThat(tracker.exports().stream().map(ModuleDescriptor.Exports::source))
        .containsExactlyInAnyOrder(
            DOOR,
            ROOT + "tracker",
            ROOT + "tracker.hook",
            ROOT + "tracker.standin",
            ROOT + "tracker.agent");
  }

  @Test
  void eachLibraryIsKnownInItsFolderAlone() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + "tracker.library.vavr")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.vavr..", "com.google.common..")
        .check(LIBRARY);
    classes()
        .that(resideInAPackage(ROOT + "tracker.library.*").and(not(resideInAPackage("..api"))))
        .should()
        .onlyHaveDependentClassesThat()
        .resideInAPackage(ROOT + "tracker.library..")
        .check(LIBRARY);
  }

  @Test
  void eachToolkitIsKnownInItsPackageAlone() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + "ui.fx")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("javafx..")
        .check(LIBRARY);
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + "ui.swing")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javax.swing..", "java.awt..")
        .check(LIBRARY);
  }

  @Test
  void onlyThePackagesAboutBytecodeUseAsm() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            ROOT + "tracker.weaving",
            ROOT + "tracker.proxy",
            ROOT + "tracker.code",
            ROOT + "tracker.bytecode",
            ROOT + "tracker.classfile")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(ASM + "..")
        .check(LIBRARY);
  }

  @Test
  void noPackageOfTheTrackerOrTheSelectorsHasMoreThanThirtyFiles() throws IOException {
    for (String module : List.of("tracker", "selectors")) {
      try (Stream<Path> files = Files.walk(Path.of("../..", module, "src/main/java"))) {
        assertThat(
                files.filter(Files::isRegularFile).collect(Collectors.groupingBy(Path::getParent)))
            .isNotEmpty()
            .allSatisfy((folder, inside) -> assertThat(inside).hasSizeLessThanOrEqualTo(30));
      }
    }
  }

  /** The one exception: a class literal, through which nothing is called. */
  private static boolean keepsTheHooksInAMinimizedJar(Dependency use) {
    return use.getOriginClass().getName().equals(ROOT + "tracker.kind.HookLinkage")
        && use.getTargetClass().getName().equals(ROOT + "tracker.hook.Hooks")
        && use.getDescription().contains("references class object");
  }

  private static int layerOf(JavaClass type) {
    String name = type.getPackageName().substring(ROOT.length());
    return Stream.of(name, name.replaceAll("(?<=library\\.)\\w+", "*"))
        .flatMap(key -> LAYERS.stream().filter(layer -> layer.contains(key)))
        .map(LAYERS::indexOf)
        .findFirst()
        .orElseThrow(
            () -> new AssertionError(name + " is in no layer. Add it here and in the docs."));
  }
}
