package hubbub.pack;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.catalogue.Catalogue;
import hubbub.plugin.Descriptor;
import hubbub.standalone.Main;
import hubbub.testing.Places;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualTest {
  private static final int GUIDE_WORD_LIMIT = 8_000;
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)");
  private static final Pattern HEADING = Pattern.compile("^#+ (.+)$", Pattern.MULTILINE);
  private static final Pattern CODE_BLOCK = Pattern.compile("```.*?```", Pattern.DOTALL);
  private static final Pattern WORD = Pattern.compile("\\S+");

  @Test
  void referencePagesAreWhatTheDeclarationsGive() {
    for (String family : Catalogue.plugins().stream().map(Descriptor::family).distinct().toList()) {
      StringWriter page = new StringWriter();
      Main.run(
          new PrintWriter(page),
          new PrintWriter(new StringWriter()),
          "describe",
          family,
          "--markdown");
      assertThat(Places.checkout().resolve("docs/reference/" + family + ".md"))
          .as("run scripts/update-reference")
          .hasContent(page.toString());
    }
  }

  @Test
  void everyLinkLeadsToAFileAndItsHeading() throws IOException {
    List<Path> pages = new ArrayList<>(pagesIn("docs"));
    pages.add(Places.checkout().resolve("README.md"));
    for (Path page : pages) {
      for (MatchResult link : LINK.matcher(prose(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("a link in %s", page).exists();
        if (link.group(2) != null) {
          assertThat(anchors(target)).as("%s in %s", link.group(), page).contains(link.group(2));
        }
      }
    }
  }

  @Test
  void theGuideStaysShort() throws IOException {
    long words = 0;
    for (Path page : pagesIn("docs/guide")) {
      words += WORD.matcher(Files.readString(page)).results().count();
    }
    assertThat(words).isPositive().isLessThan(GUIDE_WORD_LIMIT);
  }

  private static List<Path> pagesIn(String folder) throws IOException {
    try (Stream<Path> files = Files.walk(Places.checkout().resolve(folder))) {
      return files.filter(file -> file.toString().endsWith(".md")).toList();
    }
  }

  private static String prose(Path page) throws IOException {
    return CODE_BLOCK.matcher(Files.readString(page)).replaceAll("");
  }

  /** The names that GitHub gives to a page's headings. */
  private static List<String> anchors(Path page) throws IOException {
    return HEADING
        .matcher(prose(page))
        .results()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(title -> title.replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-'))
        .toList();
  }
}
