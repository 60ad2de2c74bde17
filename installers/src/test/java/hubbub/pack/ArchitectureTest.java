package hubbub.pack;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import hubbub.testing.AudioThreadRule;
import hubbub.testing.MainClasses;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds every module to the table of packages in {@code docs/developers/architecture.md}. */
class ArchitectureTest {
  private static final int MOST_FILES = 25;
  private static final int MOST_NAMESAKES = 2;

  private static List<PackageRule> rules;
  private static List<SourceFile> files;
  private static Map<String, List<SourceFile>> packages;

  @BeforeAll
  static void read() throws IOException {
    rules = PackageRule.read();
    files = SourceFile.ofEveryModule();
    packages = files.stream().collect(groupingBy(SourceFile::packageName));
  }

  @Test
  void everyPackageHasOneRowAndEveryRowAPackage() {
    List<String> rows = rules.stream().map(rule -> rule.module() + ": " + rule.name()).toList();
    List<String> found =
        files.stream().map(file -> file.module() + ": " + file.packageName()).distinct().toList();

    assertThat(found.stream().filter(name -> !rows.contains(name)))
        .as("packages with no row in docs/developers/architecture.md")
        .isEmpty();
    assertThat(rows.stream().filter(name -> !found.contains(name)))
        .as("rows of docs/developers/architecture.md with no package")
        .isEmpty();
    assertThat(rows).isNotEmpty().doesNotHaveDuplicates();
  }

  @Test
  void everyAllowedImportIsAPackage() {
    assertThat(rules.stream().flatMap(rule -> rule.imports().stream()).distinct())
        .allMatch(
            entry -> packages.keySet().stream().anyMatch(name -> PackageRule.covers(entry, name)),
            "names a package");
  }

  @Test
  void aPackageImportsOnlyWhatItsRowAllows() {
    List<String> forbidden = new ArrayList<>();
    for (PackageRule rule : rules) {
      for (SourceFile file : packages.getOrDefault(rule.name(), List.of())) {
        file.imports().stream()
            .filter(imported -> !rule.allows(imported))
            .forEach(imported -> forbidden.add(rule.name() + "." + file.name() + ": " + imported));
      }
    }
    assertThat(forbidden)
        .as("imports that docs/developers/architecture.md does not allow")
        .isEmpty();
  }

  @Test
  void packagesFormNoCycle() {
    assertThat(packages.keySet().stream().filter(ArchitectureTest::reachesItself))
        .as("packages in a cycle")
        .isEmpty();
  }

  @Test
  void noPackageIsAHeap() {
    assertThat(keysWithMoreThan(MOST_FILES, packages))
        .as("packages of more than %d files", MOST_FILES)
        .isEmpty();
  }

  @Test
  void noNameIsUsedForMoreThanTwoClasses() {
    Map<String, List<SourceFile>> namesakes =
        files.stream()
            .filter(file -> !file.name().equals("package-info"))
            .collect(groupingBy(SourceFile::name));

    assertThat(keysWithMoreThan(MOST_NAMESAKES, namesakes)).as("overused names").isEmpty();
  }

  @Test
  void nothingReachedFromTheAudioThreadAllocatesLocksOrDoesIo() {
    assertThat(AudioThreadRule.breaches(MainClasses.all())).isEmpty();
  }

  private static List<String> keysWithMoreThan(int most, Map<String, List<SourceFile>> groups) {
    return groups.keySet().stream().filter(key -> groups.get(key).size() > most).toList();
  }

  private static boolean reachesItself(String name) {
    Set<String> reached = new HashSet<>();
    followImports(name, reached);
    return reached.contains(name);
  }

  private static void followImports(String name, Set<String> reached) {
    for (SourceFile file : packages.getOrDefault(name, List.of())) {
      for (String imported : file.imports()) {
        if (reached.add(imported)) {
          followImports(imported, reached);
        }
      }
    }
  }
}
