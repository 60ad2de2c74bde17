package hubbub.standalone.audition;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Markup. Whatever else is put into it is escaped, and so stays text. */
record Html(String markup) {
  static final Html NOTHING = new Html("");

  /** Fills each %s of a template. */
  static Html of(String template, Object... values) {
    return new Html(template.formatted(Stream.of(values).map(Html::markupOf).toArray()));
  }

  static Html join(Stream<Html> parts) {
    return new Html(parts.map(Html::markup).collect(Collectors.joining("\n")));
  }

  /** One of this package's own files, as it is. */
  static Html resource(String name) throws IOException {
    try (InputStream file = Objects.requireNonNull(Html.class.getResourceAsStream(name))) {
      return new Html(new String(file.readAllBytes(), UTF_8));
    }
  }

  private static String markupOf(Object value) {
    if (value instanceof Html html) {
      return html.markup();
    }
    return value
        .toString()
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
