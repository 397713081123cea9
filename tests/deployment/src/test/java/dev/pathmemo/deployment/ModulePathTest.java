package dev.pathmemo.deployment;

import static dev.pathmemo.deployment.Expected.IMMUTABLES_BY_IDENTITY;
import static dev.pathmemo.deployment.Expected.IMMUTABLES_TRACKED;
import static dev.pathmemo.deployment.Expected.LISTS_TRACKED;
import static dev.pathmemo.deployment.Expected.NESTED_TRACKED;
import static dev.pathmemo.deployment.Expected.RECORDS_BY_IDENTITY;
import static dev.pathmemo.deployment.Expected.RECORDS_TRACKED;
import static dev.pathmemo.deployment.Expected.VAVR_TRACKED;
import static dev.pathmemo.deployment.Expected.VECTORS_TRACKED;
import static dev.pathmemo.deployment.Jvm.ALLOW_ATTACH;
import static dev.pathmemo.deployment.Jvm.REFUSE_ATTACH;

import dev.pathmemo.deployment.scenario.AllowAccess;
import dev.pathmemo.deployment.scenario.Immutables;
import dev.pathmemo.deployment.scenario.JdkLists;
import dev.pathmemo.deployment.scenario.Nested;
import dev.pathmemo.deployment.scenario.Records;
import dev.pathmemo.deployment.scenario.Scenario;
import dev.pathmemo.deployment.scenario.VavrInChild;
import dev.pathmemo.deployment.scenario.VavrMaps;
import dev.pathmemo.deployment.state.ImmutableProfile;
import dev.pathmemo.deployment.state.Shop;
import dev.pathmemo.tracker.Weave;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModulePathTest {
  private static final String OPENS = "opens " + Shop.class.getPackageName();

  @TempDir Path module;

  @Test
  void openedPackageIsTrackedAfterAttaching() throws IOException {
    application(OPENS + " to dev.pathmemo.tracker; requires io.vavr;", Jars.VAVR, Jars.VAVR_MATCH)
        .and(ALLOW_ATTACH)
        .playInModule("app", Records.class, Immutables.class, JdkLists.class, VavrMaps.class)
        .printed(RECORDS_TRACKED, IMMUTABLES_TRACKED, LISTS_TRACKED, VAVR_TRACKED)
        .quietly();
  }

  @Test
  void lookupOpensAClosedPackageToTheStartUpAgent() throws IOException {
    application("")
        .agent(Jars.TRACKER)
        .and(REFUSE_ATTACH)
        .playInModule("app", AllowAccess.class, Records.class, Immutables.class)
        .printed("refused true", RECORDS_TRACKED, IMMUTABLES_TRACKED)
        .quietly();
  }

  @Test
  void closedPackageIsComparedByIdentityWithADiagnostic() throws IOException {
    application("")
        .playInModule("app", Records.class, Immutables.class, JdkLists.class)
        .printed(RECORDS_BY_IDENTITY, IMMUTABLES_BY_IDENTITY, LISTS_TRACKED)
        .warningOf(OPENS, Shop.class, ImmutableProfile.class);
  }

  @Test
  void vavrInAChildLoaderIsTrackedAndThenCollected() throws IOException {
    application("")
        .agent(Jars.TRACKER)
        .and("-Dchild.path=" + Jars.join(List.of(Jars.SCENARIOS, Jars.VAVR)))
        .playInModule("app", VavrInChild.class)
        .printed(VAVR_TRACKED, VECTORS_TRACKED, "collected true")
        .quietly();
  }

  @Test
  void classesWovenInTheBuildNeedNoAgentAndNoOtherJar() throws IOException {
    wovenInTheBuild(OPENS + "; opens " + Scenario.class.getPackageName() + ";")
        .playInModule("app", Records.class, Immutables.class, JdkLists.class, Nested.class)
        .printed(RECORDS_TRACKED, IMMUTABLES_TRACKED, LISTS_TRACKED, NESTED_TRACKED)
        .quietly();
  }

  @Test
  void withNoAgentAFunctionCapturedInAClosedPackageIsUnknownCode() throws IOException {
    wovenInTheBuild(OPENS + ";")
        .playInModule("app", Records.class)
        .printed(RECORDS_BY_IDENTITY)
        .quietly();
  }

  private Jvm wovenInTheBuild(String directives) throws IOException {
    application(directives);
    Weave.main(new String[] {module.toString(), Shop.class.getPackageName()});
    return Jvm.with("--module-path", module + File.pathSeparator + Jars.join(Jars.BARE_LIBRARY))
        .and(REFUSE_ATTACH);
  }

  private Jvm application(String directives, Path... libraries) throws IOException {
    Workbench.copyPackage(Scenario.class, Jars.SCENARIOS, module);
    Workbench.copyPackage(Shop.class, Jars.SCENARIOS, module);
    String path = Jars.join(Jars.libraryAnd(libraries));
    Workbench.compile(
        module,
        "module-info.java",
        "module app { requires dev.pathmemo.selectors; " + directives + " }",
        "--module-path",
        path);
    return Jvm.with("--module-path", module + File.pathSeparator + path);
  }
}
