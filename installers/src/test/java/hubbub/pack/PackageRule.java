package hubbub.pack;

import hubbub.testing.Places;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A row of the table of packages in {@code docs/developers/architecture.md}.
 *
 * @param imports what the package may import, with what every package may
 */
record PackageRule(String module, String name, List<String> imports) {
  private static final String HEADER = "| Module | Package | Job | May import |";
  private static final String EVERY_PACKAGE = "every package";
  private static final Pattern QUOTED = Pattern.compile("`([^`]+)`");

  static List<PackageRule> read() throws IOException {
    List<PackageRule> rules = new ArrayList<>();
    List<String> common = new ArrayList<>();
    String module = "";
    for (String row : rows()) {
      String[] cells = row.split("\\|", -1);
      List<String> imports = new ArrayList<>(names(cells[4]));
      if (cells[2].strip().equals(EVERY_PACKAGE)) {
        common.addAll(imports);
        continue;
      }
      // A module is named in its first row only.
      module = names(cells[1]).stream().findFirst().orElse(module);
      imports.addAll(common);
      rules.add(new PackageRule(module, names(cells[2]).get(0), imports));
    }
    return rules;
  }

  /** Whether an entry of the last column, such as {@code io} or {@code io.*}, means a package. */
  static boolean covers(String entry, String name) {
    if (entry.endsWith(".*")) {
      return (name + ".").startsWith(entry.replace("*", ""));
    }
    return entry.equals(name);
  }

  boolean allows(String imported) {
    return imports.stream().anyMatch(entry -> covers(entry, imported));
  }

  private static List<String> rows() throws IOException {
    return Files.readAllLines(Places.checkout().resolve("docs/developers/architecture.md")).stream()
        .dropWhile(line -> !line.equals(HEADER))
        .skip(2)
        .takeWhile(line -> line.startsWith("|"))
        .toList();
  }

  private static List<String> names(String cell) {
    return QUOTED.matcher(cell).results().map(match -> match.group(1)).toList();
  }
}
