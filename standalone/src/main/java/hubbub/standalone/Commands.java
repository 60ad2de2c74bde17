package hubbub.standalone;

import hubbub.standalone.audition.AuditionCommand;
import hubbub.standalone.describe.CreditsCommand;
import hubbub.standalone.describe.DescribeCommand;
import hubbub.standalone.describe.ListCommand;
import hubbub.standalone.install.DoctorCommand;
import hubbub.standalone.install.InstallCommand;
import hubbub.standalone.install.UninstallCommand;
import hubbub.standalone.jack.JackCommand;
import hubbub.standalone.picture.PictureCommand;
import hubbub.standalone.render.BounceCommand;
import hubbub.standalone.render.RenderCommand;
import hubbub.standalone.resonator.AnalyseCommand;
import hubbub.standalone.scene.SceneCommand;
import hubbub.standalone.vary.VaryCommand;
import hubbub.standalone.voices.CorpusCommand;
import hubbub.standalone.voices.TrainCommand;
import hubbub.standalone.walla.MatchCommand;
import java.util.List;

/** The subcommands, in the order of the help. */
final class Commands {
  private Commands() {}

  static List<Class<?>> topLevel() {
    return List.of(
        AuditionCommand.class,
        RenderCommand.class,
        BounceCommand.class,
        MatchCommand.class,
        VaryCommand.class,
        JackCommand.class,
        SceneCommand.class,
        PictureCommand.class,
        CorpusCommand.class,
        ModelCommand.class,
        ListCommand.class,
        DescribeCommand.class,
        CreditsCommand.class,
        InstallCommand.class,
        UninstallCommand.class,
        DoctorCommand.class);
  }

  /** What follows {@code hubbub model}. */
  static List<Class<?>> underModel() {
    return List.of(TrainCommand.class, AnalyseCommand.class);
  }
}
