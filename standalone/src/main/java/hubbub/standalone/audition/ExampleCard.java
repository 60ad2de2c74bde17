package hubbub.standalone.audition;

import hubbub.analysis.plot.Spectrogram;
import hubbub.standalone.audition.ClipRenderer.Result;
import hubbub.standalone.options.Shell;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays out one example: its words, and a player and a command for each clip that can be heard. */
final class ExampleCard {
  private static final String CARD =
      """
      <article id="%s">
      <header><h4>%s</h4>%s</header>
      <p>%s %s</p>
      %s
      </article>""";

  private static final String SWITCH =
      """
      <div class="switch" role="group" aria-label="Compare">
      <button aria-pressed="false">Before</button><button aria-pressed="true">After</button>
      </div>""";

  private static final String PLAYER =
      """
      <div class="clip"%s>
      <audio preload="none" src="%s"></audio>%s
      <div class="spectrogram">
      <img loading="lazy" src="%s" width="%s" height="%s" alt="Spectrogram of %s">%s
      <input type="range" min="0" max="%s" step="any" value="0" aria-label="Position in %s">
      </div>
      <div class="transport">
      <button class="play" aria-pressed="false" aria-label="Play %s"></button>
      <span class="figures">%s</span>
      <button class="copy">Copy command</button>
      </div>
      <code>%s</code>
      </div>""";

  private static final Html FREQUENCIES =
      Html.join(Stream.of(label(100, "100"), label(1000, "1k"), label(10_000, "10k")));

  private final Path folder;
  private final Function<Clip, Result> results;
  private final String launcher = Shell.launcher();

  ExampleCard(Path folder, Function<Clip, Result> results) {
    this.folder = folder;
    this.results = results;
  }

  Html of(Example example) {
    Clip clip = example.clip();
    Stream<Html> before =
        clip.input().stream().map(input -> player(input, "the input of " + example.title(), true));
    Html after = player(clip, example.title(), false);
    return Html.of(
        CARD,
        clip.name(),
        example.title(),
        clip.input().isPresent() ? new Html(SWITCH) : Html.NOTHING,
        example.description(),
        example.source().isEmpty()
            ? Html.NOTHING
            : Html.of("<span class=\"source\">Input: %s.</span>", example.source()),
        Html.join(Stream.concat(before, Stream.of(after))));
  }

  private Html player(Clip clip, String title, boolean hidden) {
    Result result = results.apply(clip);
    return Html.of(
        PLAYER,
        hidden ? " hidden" : "",
        folder.relativize(clip.sound(folder)),
        clip.needsVideo() ? video() : Html.NOTHING,
        folder.relativize(clip.spectrogram(folder)),
        Spectrogram.WIDTH,
        Spectrogram.HEIGHT,
        title,
        FREQUENCIES,
        result.seconds(),
        title,
        title,
        figuresOf(result),
        command(clip));
  }

  private static String figuresOf(Result result) {
    long lufs = Math.round(result.loudnessLufs());
    String loudness = Double.isFinite(result.loudnessLufs()) ? lufs + " LUFS" : "silent";
    return Math.round(result.seconds()) + " s · " + loudness.replace('-', '−');
  }

  private Html video() {
    Path video = folder.relativize(ExampleVideo.file(folder));
    return Html.of(
        "<video muted playsinline preload=\"metadata\" src=\"%s#t=6.5\"></video>", video);
  }

  /** It writes into the working folder, so that trying it with changes leaves the page as it is. */
  private Html command(Clip clip) {
    Stream<String> output = Stream.of("-o", String.valueOf(clip.output(folder).getFileName()));
    Stream<String> arguments =
        Stream.concat(clip.arguments(folder).stream(), output).map(Shell::quote);
    return new Html(
        Stream.concat(Stream.of(launcher), arguments)
            .map(word -> Html.of("<span>%s</span>", word).markup())
            .collect(Collectors.joining(" ")));
  }

  private static Html label(double hertz, String text) {
    long percent = Math.round(100 * Spectrogram.heightOf(hertz));
    return Html.of("<span style=\"bottom: %s%%\">%s</span>", percent, text);
  }
}
