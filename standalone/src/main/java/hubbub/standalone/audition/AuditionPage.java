package hubbub.standalone.audition;

import hubbub.plugin.Descriptor;
import hubbub.standalone.audition.Chapter.Section;
import hubbub.standalone.audition.ClipRenderer.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The page of an audition. Its style and its script are inside it, so it needs no server. */
final class AuditionPage {
  private static final String PAGE =
      """
      <!doctype html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>Hubbub audition</title>
      <style>%s</style>
      </head>
      <body>
      <header id="bar">
      <h1>Hubbub audition</h1>
      <nav>%s<a href="#credit">Credit</a></nav>
      <input id="search" type="search" placeholder="Find a sound" aria-label="Find a sound">
      <label><input id="play-on" type="checkbox"> Play all</label>
      <button id="stop" disabled>Stop</button>
      </header>
      <main>
      <p id="help">Press play, or click in a spectrogram to play from there. Levels are the plugins'
      own, so some examples are much louder than others. In a workstation, choose the preset of the
      same name; in a terminal, paste the command. Some sounds owe a <a href="#credit">credit</a>.</p>
      %s
      %s
      <p id="nothing" hidden>No example has these words.</p>
      </main>
      <footer id="credit">
      <h2>Credit</h2>
      <p>A production owes a line for the built-in voices and for the built-in HRTF, if it uses
      them. A preset itself owes nothing.</p>
      %s
      </footer>
      <script type="module">%s</script>
      </body>
      </html>
      """;

  private static final String CHAPTER =
      """
      <section class="plugin" id="%s">
      <h2>%s</h2>
      <p>%s %s</p>
      %s
      </section>""";

  private static final String SECTION =
      """
      <section>
      <h3>%s</h3>
      <div class="cards">
      %s
      </div>
      </section>""";

  private final Function<Clip, Result> results;
  private final ExampleCard card;
  private final List<Chapter> chapters = new ArrayList<>();
  private final List<String> notices = new ArrayList<>();

  AuditionPage(Path folder, Function<Clip, Result> results) {
    this.results = results;
    card = new ExampleCard(folder, results);
  }

  /** Its clips must have been rendered. */
  void add(Chapter chapter) {
    chapters.add(chapter);
  }

  void addNotice(String notice) {
    notices.add(notice);
  }

  boolean isEmpty() {
    return chapters.isEmpty();
  }

  String html() throws IOException {
    return Html.of(
            PAGE,
            Html.resource("page.css"),
            Html.join(chapters.stream().map(AuditionPage::link)),
            Html.join(notices.stream().map(text -> Html.of("<p class=\"notice\">%s</p>", text))),
            Html.join(chapters.stream().map(this::chapter)),
            credits(),
            Html.resource("page.js"))
        .markup();
  }

  private static Html link(Chapter chapter) {
    return Html.of("<a href=\"#%s\">%s</a>", chapter.plugin().id(), nameOf(chapter.plugin()));
  }

  private Html chapter(Chapter chapter) {
    Descriptor plugin = chapter.plugin();
    String firstSentence = plugin.description().replaceFirst("(?<=\\.) .*", "");
    Html sections = Html.join(chapter.sections().stream().map(this::section));
    return Html.of(CHAPTER, plugin.id(), nameOf(plugin), firstSentence, chapter.advice(), sections);
  }

  private Html section(Section section) {
    return Html.of(
        SECTION, section.heading(), Html.join(section.examples().stream().map(card::of)));
  }

  /** Each line that the rendered files carry, under the examples that carry it. */
  private Html credits() {
    Map<String, List<String>> debtors = new LinkedHashMap<>();
    for (Chapter chapter : chapters) {
      chapter.examples().stream()
          .flatMap(example -> creditOf(example).lines())
          .distinct()
          .forEach(
              line ->
                  debtors
                      .computeIfAbsent(line, key -> new ArrayList<>())
                      .add(owing(chapter, line)));
    }
    if (debtors.isEmpty()) {
      return new Html("<p>These examples owe no credit.</p>");
    }
    return Html.join(
        debtors.entrySet().stream()
            .map(
                debt ->
                    Html.of(
                        "<p>The examples of %s owe this line:</p><blockquote>%s</blockquote>",
                        String.join(", ", debt.getValue()), debt.getKey())));
  }

  /** The plugin's name, and the examples that owe a line if not all of them do. */
  private String owing(Chapter chapter, String line) {
    List<String> titles =
        chapter.examples().stream()
            .filter(example -> creditOf(example).contains(line))
            .map(Example::title)
            .toList();
    boolean all = titles.size() == chapter.examples().size();
    return nameOf(chapter.plugin()) + (all ? "" : " (" + String.join(", ", titles) + ")");
  }

  private String creditOf(Example example) {
    return results.apply(example.clip()).credit();
  }

  private static String nameOf(Descriptor plugin) {
    return plugin.name().replaceFirst("^Hubbub ", "");
  }
}
