package io.minpower.job;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.minpower.job.memory.Budget;
import io.minpower.solver.method.Formulations;
import io.minpower.solver.network.Network;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** From the bottom up. */
  private static final List<String> ROOMS =
      Stream.of(
              "solver.work",
              "solver.radio",
              "solver.network",
              "solver.terrain",
              "solver.demand",
              "solver.check",
              "solver.tree",
              "solver.greedy.cover",
              "solver.greedy.far",
              "solver.greedy",
              "solver.reduce",
              "solver.search",
              "solver.lp.cut",
              "solver.lp.pricing",
              "solver.lp.firstorder",
              "solver.lp.engine",
              "solver.guard",
              "solver.twoway",
              "solver.twoway.search",
              "solver.twoway.lp",
              "solver.method",
              "solver",
              "job.files",
              "job.words",
              "job.memory",
              "job.model",
              "job.input.text",
              "job.input.network",
              "job.input.raster",
              "job.input.table",
              "job.input.doubt",
              "job.input.json",
              "job.input.format",
              "job.input.corpus",
              "job.input",
              "job.generate",
              "job.sweep",
              "job.result",
              "job.resume",
              "job.store.legacy",
              "job.store",
              "job.schedule",
              "job.pipeline",
              "job.fit",
              "job.export",
              "job.report",
              "job.plan",
              "job.spark",
              "job.frame",
              "spark",
              "job.cli")
          .map(room -> "io.minpower." + room)
          .toList();

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("io.minpower");

  @Test
  void importsPointDown() {
    assertThat(CLASSES.stream().map(type -> type.getPackageName()).distinct())
        .containsExactlyInAnyOrderElementsOf(ROOMS);
    for (int room = 0; room < ROOMS.size() - 1; room++) {
      forbid(
          new String[] {ROOMS.get(room)},
          ROOMS.subList(room + 1, ROOMS.size()).toArray(String[]::new));
    }
    slices().matching("io.minpower.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theSolverAndTheInputAreKnownOnlyByTheirFaces() {
    forbid(new String[] {"io.minpower.job.."}, "io.minpower.solver.*..");
    noClasses()
        .that()
        .resideOutsideOfPackage("io.minpower.job.input..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("io.minpower.job.input.*..")
        .check(CLASSES);
    assertThat(
            CLASSES.stream()
                .filter(
                    type ->
                        type.getPackageName().equals("io.minpower.job.input")
                            && type.isTopLevelClass()
                            && type.getModifiers().contains(JavaModifier.PUBLIC))
                .map(JavaClass::getSimpleName))
        .containsExactlyInAnyOrder(
            "ReaderFlag",
            "ReaderSettings",
            "Source",
            "FileSource",
            "RowSource",
            "RowColumns",
            "Loaded",
            "Evidence",
            "TableFolders",
            "CorpusTable",
            "CorpusFile",
            "CutTable",
            "TableTally",
            "SideTables",
            "AssignmentReader");
  }

  @Test
  void theCheckSharesOnlyTheProblemWithTheSearch() {
    forbid(allBut("minpower.solver", "solver.check"), "io.minpower.solver.check");
    noClasses()
        .that()
        .resideInAPackage("io.minpower.solver.check")
        .should()
        .dependOnClassesThat()
        .areAssignableTo(Network.class)
        .check(CLASSES);
  }

  @Test
  void onlyWhatStartsAProcessAssumesItsHeap() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "io.minpower.job.input..", "io.minpower.job.pipeline", "io.minpower.job.schedule")
        .should()
        .accessField(Budget.class, "OWN_PROCESS")
        .check(CLASSES);
  }

  @Test
  void eachLibraryStaysInItsRoom() {
    forbid(new String[] {"io.minpower.solver.."}, "org.apache..", "java.nio.file..");

    forbid(allBut("job.spark", "job.frame", "minpower.spark", "job.cli"), "org.apache.spark..");
    forbid(allBut("job.files", "job.store"), "org.apache.parquet..");
    forbid(allBut("solver.lp.engine", "solver.twoway.lp"), "com.google.ortools..");
    forbid(allBut("job.cli"), "picocli..");
    forbid(allBut("job.input.raster"), "com.twelvemonkeys..");
    forbid(allBut("job.fit"), "org.hipparchus..");
  }

  @Test
  void onlyOneClassChoosesAFormulation() {

    noClasses()
        .that()
        .doNotBelongToAnyOf(Formulations.class)
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.(Strong|TwoWay|Guarded)Formulation")
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackage("..twoway..")
        .and()
        .haveSimpleNameNotEndingWith("TwoWayFormulation")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..twoway..")
        .check(CLASSES);
  }

  private static String[] allBut(String... rooms) {
    return ROOMS.stream()
        .filter(room -> Stream.of(rooms).noneMatch(room::endsWith))
        .toArray(String[]::new);
  }

  private static void forbid(String[] from, String... to) {
    noClasses()
        .that()
        .resideInAnyPackage(from)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(to)
        .check(CLASSES);
  }
}
