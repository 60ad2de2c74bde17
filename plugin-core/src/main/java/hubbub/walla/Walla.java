package hubbub.walla;

import static hubbub.space.stage.StageParameters.DIRECTION;
import static hubbub.space.stage.StageParameters.HEAD_YAW;
import static hubbub.space.stage.StageParameters.TONE_LEVEL;
import static hubbub.space.stage.StageParameters.WIDTH;
import static hubbub.walla.WallaParameters.APPLAUSE;
import static hubbub.walla.WallaParameters.BED_LEVEL;
import static hubbub.walla.WallaParameters.BOO;
import static hubbub.walla.WallaParameters.CHANT;
import static hubbub.walla.WallaParameters.CHATTINESS;
import static hubbub.walla.WallaParameters.CHEER;
import static hubbub.walla.WallaParameters.CHILDREN;
import static hubbub.walla.WallaParameters.CLOSE_LEVEL;
import static hubbub.walla.WallaParameters.EXCITEMENT;
import static hubbub.walla.WallaParameters.GASP;
import static hubbub.walla.WallaParameters.GROAN;
import static hubbub.walla.WallaParameters.HIGH;
import static hubbub.walla.WallaParameters.HIGH_VOICES;
import static hubbub.walla.WallaParameters.HOST_TEMPO;
import static hubbub.walla.WallaParameters.HUSH;
import static hubbub.walla.WallaParameters.IN_STEP;
import static hubbub.walla.WallaParameters.LAUGHTER;
import static hubbub.walla.WallaParameters.LIFE_LEVEL;
import static hubbub.walla.WallaParameters.LOW;
import static hubbub.walla.WallaParameters.MIDDLE;
import static hubbub.walla.WallaParameters.MIDDLE_FREQUENCY;
import static hubbub.walla.WallaParameters.MOOD;
import static hubbub.walla.WallaParameters.PATTERN;
import static hubbub.walla.WallaParameters.REACTIONS_LEVEL;
import static hubbub.walla.WallaParameters.SIZE;
import static hubbub.walla.WallaParameters.STANDOUT;
import static hubbub.walla.WallaParameters.SURGE;
import static hubbub.walla.WallaParameters.TEMPO;
import static hubbub.walla.WallaParameters.WHISTLES;

import hubbub.corpus.DefaultVoices;
import hubbub.plugin.Descriptor;
import hubbub.plugin.Standard;
import hubbub.shedding.Scheduler;
import hubbub.space.stage.DeliveryFormat;
import hubbub.space.stage.RingLayout;
import hubbub.space.stage.RoomTone;
import hubbub.walla.bed.BedLibrary;
import java.util.List;

/** The declarations of Hubbub Walla, one for each output format. */
public final class Walla {
  public static final Descriptor STEREO = declare("walla", "Hubbub Walla", DeliveryFormat.STEREO);

  public static final List<Descriptor> PLUGINS =
      List.of(
          STEREO,
          declare("walla-5.1", "Hubbub Walla 5.1", DeliveryFormat.SURROUND_5_1),
          declare("walla-7.1", "Hubbub Walla 7.1", DeliveryFormat.SURROUND_7_1),
          declare("walla-ambix", "Hubbub Walla AmbiX", DeliveryFormat.AMBIX),
          declare("walla-stems", "Hubbub Walla Stems", DeliveryFormat.STEMS));

  /** The 16 dry feeds, for wave-field synthesis and other renderers. */
  public static final Descriptor FEEDS =
      declare("walla-feeds", "Hubbub Walla Feeds", DeliveryFormat.FEEDS);

  private Walla() {}

  private static Descriptor declare(String id, String name, DeliveryFormat format) {
    Descriptor.Builder builder =
        Descriptor.builder(id, name, Descriptor.Category.GENERATOR)
            .family("walla")
            .edition(BedLibrary.EDITION)
            .describedAs(
                "A crowd of 1 to 100,000 people, from a murmur to a riot. A production that uses"
                    + " the built-in voices owes them a credit line, which `hubbub credits`"
                    + " prints; your own voices owe none.")
            .credit(
                Voices.FILE,
                DefaultVoices.CREDIT,
                List.of(CLOSE_LEVEL, BED_LEVEL, REACTIONS_LEVEL, LIFE_LEVEL))
            .midi()
            .file(Voices.FILE)
            .file(Direction.SPEECH_MODEL)
            .file(RoomTone.FILE)
            .group("Crowd", SIZE, EXCITEMENT, MOOD, CHATTINESS, STANDOUT, SURGE)
            .group("Voices", HIGH_VOICES, CHILDREN)
            .group("Reactions", LAUGHTER, APPLAUSE, CHEER, BOO, GROAN, GASP, HUSH, WHISTLES)
            .group("Chant", CHANT, PATTERN, IN_STEP, TEMPO, HOST_TEMPO)
            .group("Placement", WIDTH, DIRECTION, HEAD_YAW);
    format.declare(builder, RingLayout.TWO, WallaParameters.ROOM);
    return builder
        .group("Tone", LOW, MIDDLE, MIDDLE_FREQUENCY, HIGH)
        .group("Mix", CLOSE_LEVEL, BED_LEVEL, REACTIONS_LEVEL, LIFE_LEVEL, TONE_LEVEL)
        .group("Mix", Standard.GAIN)
        .group("Take", Standard.SEED, Standard.OFFSET, Standard.FREE_RUN)
        .nextRevision()
        .group("Status", Standard.FILE_STATUS)
        .build(setup -> Scheduler.manage(setup, new WallaProcessor(setup, format)));
  }
}
