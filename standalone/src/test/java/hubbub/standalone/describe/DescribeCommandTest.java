package hubbub.standalone.describe;

import static hubbub.standalone.Run.hubbub;
import static org.assertj.core.api.Assertions.assertThat;

import hubbub.catalogue.Catalogue;
import hubbub.io.text.Json;
import hubbub.plugin.Descriptor;
import hubbub.plugin.Parameter;
import hubbub.standalone.Main;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DescribeCommandTest {
  @Test
  void everyPluginIsListedAndDescribedInEveryForm() {
    String list = hubbub("list").succeeds().out();
    for (Descriptor plugin : Catalogue.renderable()) {
      List<String> symbols = plugin.parameters().stream().map(Parameter::symbol).toList();
      Json json = Json.parse(hubbub("describe --json", plugin).succeeds().out(), "describe");

      assertThat(list).contains(plugin.id() + " ");
      assertThat(json.get("parameters").list())
          .extracting(each -> each.get("symbol").text())
          .isEqualTo(symbols);
      assertThat(hubbub("describe", plugin).succeeds().out()).contains(symbols);
      assertThat(hubbub("describe --markdown", plugin).succeeds().out()).contains(symbols);
    }
  }

  @Test
  void aRenderedFileTellsItsTimecodeRecipeAndCredit(@TempDir Path folder) {
    Path file = folder.resolve("take.wav");
    hubbub("render crowd --set seed=7 --start 10:00:00;02 --fps 29.97df --duration 1f -o", file)
        .succeeds();

    assertThat(hubbub("describe", file).out()).contains("10:00:00;02 at 29.97df", "--set seed=7");
    assertThat(hubbub("credits", file).out()).contains("CC BY").doesNotContain("KEMAR");
    assertThat(hubbub("credits crowd").out()).contains("CC BY", "KEMAR");
  }

  @Test
  void helpIsNoErrorButAMissingOrMisspeltCommandIs() {
    for (String command : Main.commandLine().getSubcommands().keySet()) {
      assertThat(hubbub(command + " --help").succeeds().out()).contains("hubbub " + command);
    }
    hubbub("").isRefused("Usage: hubbub");
    hubbub("rendre crowd").isRefused("did you mean render?");
  }
}
