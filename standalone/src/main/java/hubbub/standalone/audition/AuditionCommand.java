package hubbub.standalone.audition;

import hubbub.catalogue.Catalogue;
import hubbub.io.OutputFile;
import hubbub.plugin.BadInputException;
import hubbub.plugin.Descriptor;
import hubbub.standalone.options.ForceOption;
import hubbub.standalone.options.Plugins;
import hubbub.standalone.options.Progress;
import hubbub.standalone.options.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Renders examples of the pack, and a page to hear them on. */
@Command(
    name = "audition",
    description = "Render an example of every factory preset, and a page that plays them.",
    footer = {
      "",
      "Open DIR/index.html in a browser. It needs no network.",
      "",
      "Examples:",
      "  hubbub audition -o examples",
      "  hubbub audition walla -o crowds"
    })
public final class AuditionCommand implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "PLUGIN",
      description = "Only this plugin, as hubbub list shows it. Default: all.")
  private @Nullable String pluginName;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The folder for the page and its sounds. Other files in it are left alone.")
  private Path output;

  @Mixin private ForceOption force;
  @Mixin private Terminal terminal;
  @ParentCommand private CommandRunner hubbub;

  @Override
  public Integer call() throws IOException {
    List<Chapter> chapters = families().stream().map(Programme::of).toList();
    List<Clip> clips = chapters.stream().flatMap(Chapter::clips).distinct().toList();

    // The commands on the page name their inputs in full, so that they work from any folder.
    Path folder = output.toAbsolutePath();
    Path index = folder.resolve("index.html");
    requireFree(index, folder, clips);
    try (OutputFile file = OutputFile.create(index, force.isOn(), List.of())) {
      ClipRenderer renderer = new ClipRenderer(hubbub, folder, force.isOn(), terminal);
      AuditionPage page = new AuditionPage(folder, renderer::resultOf);
      try (Progress progress = terminal.progress("Rendering", clips.size())) {
        for (Chapter chapter : chapters) {
          add(chapter, renderer, page, progress);
        }
      }
      if (page.isEmpty()) {
        throw new BadInputException("no example could be rendered, so no page was written");
      }
      Files.writeString(file.path(), page.html());
      file.commit();
    }
    terminal.say(
        "Wrote "
            + output.resolve(index.getFileName())
            + ". Open it in a browser: "
            + index.toUri());
    return 0;
  }

  /** A family's formats share its presets, so each is played by the plugin that it is named for. */
  private List<Descriptor> families() {
    if (pluginName != null) {
      return List.of(Plugins.named(Plugins.named(pluginName).family()));
    }
    return Catalogue.plugins().stream()
        .filter(plugin -> plugin.id().equals(plugin.family()))
        .toList();
  }

  /** Better to refuse now than after a minute of rendering. */
  private void requireFree(Path index, Path folder, List<Clip> clips) throws IOException {
    List<Path> files = new ArrayList<>(List.of(index));
    clips.stream().flatMap(clip -> clip.files(folder)).forEach(files::add);
    if (clips.stream().anyMatch(Clip::needsVideo)) {
      files.add(ExampleVideo.file(folder));
    }
    for (Path file : files) {
      Path parent = file.resolveSibling("");
      if (Files.exists(parent) && !Files.isDirectory(parent)) {
        throw new BadInputException(parent + " is not a folder: give -o another");
      }
      OutputFile.check(file, force.isOn(), List.of());
    }
  }

  private void add(Chapter chapter, ClipRenderer renderer, AuditionPage page, Progress progress)
      throws IOException {
    String name = chapter.plugin().name();
    terminal.say("%s: %d examples".formatted(name, chapter.examples().size()));
    try {
      renderer.render(chapter, progress);
      page.add(chapter);
    } catch (BadInputException e) {
      String notice = name + " is left out: " + e.getMessage();
      terminal.warn(notice);
      page.addNotice(notice);
    }
  }
}
