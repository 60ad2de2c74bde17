package hubbub.crowd;

import static hubbub.crowd.controls.CrowdParameters.APPLAUSE;
import static hubbub.crowd.controls.CrowdParameters.BED_LEVEL;
import static hubbub.crowd.controls.CrowdParameters.BOO;
import static hubbub.crowd.controls.CrowdParameters.CHATTINESS;
import static hubbub.crowd.controls.CrowdParameters.CHEER;
import static hubbub.crowd.controls.CrowdParameters.CHILDREN;
import static hubbub.crowd.controls.CrowdParameters.CLOSE_LEVEL;
import static hubbub.crowd.controls.CrowdParameters.ENVELOPE;
import static hubbub.crowd.controls.CrowdParameters.EXCITEMENT;
import static hubbub.crowd.controls.CrowdParameters.GASP;
import static hubbub.crowd.controls.CrowdParameters.HIGH_VOICES;
import static hubbub.crowd.controls.CrowdParameters.HUSH;
import static hubbub.crowd.controls.CrowdParameters.LAUGHTER;
import static hubbub.crowd.controls.CrowdParameters.MOOD;
import static hubbub.crowd.controls.CrowdParameters.REACTIONS_LEVEL;
import static hubbub.crowd.controls.CrowdParameters.RINGS;
import static hubbub.crowd.controls.CrowdParameters.SIZE;
import static hubbub.crowd.controls.CrowdParameters.SPEECH;
import static hubbub.crowd.controls.CrowdParameters.SURGE;
import static hubbub.crowd.controls.CrowdParameters.VARIETY;
import static hubbub.crowd.controls.CrowdParameters.WANDER;
import static hubbub.space.stage.StageParameters.DIRECTION;
import static hubbub.space.stage.StageParameters.HEAD_YAW;
import static hubbub.space.stage.StageParameters.TONE_LEVEL;
import static hubbub.space.stage.StageParameters.WIDTH;

import hubbub.corpus.DefaultVoices;
import hubbub.crowd.controls.CrowdFiles;
import hubbub.plugin.Descriptor;
import hubbub.plugin.Standard;
import hubbub.shedding.Scheduler;
import hubbub.shedding.Shedding;
import hubbub.space.stage.DeliveryFormat;
import hubbub.space.stage.RingLayout;
import hubbub.space.stage.Rings;
import hubbub.space.stage.RoomTone;
import java.util.List;

/** The declarations of Hubbub Crowd, one for each output format. */
public final class Crowd {
  public static final Descriptor STEREO = declare("crowd", "Hubbub Crowd", DeliveryFormat.STEREO);

  public static final List<Descriptor> PLUGINS =
      List.of(
          STEREO,
          declare("crowd-5.1", "Hubbub Crowd 5.1", DeliveryFormat.SURROUND_5_1),
          declare("crowd-7.1", "Hubbub Crowd 7.1", DeliveryFormat.SURROUND_7_1),
          declare("crowd-ambix", "Hubbub Crowd AmbiX", DeliveryFormat.AMBIX),
          declare("crowd-stems", "Hubbub Crowd Stems", DeliveryFormat.STEMS));

  /** The 24 dry feeds, for wave-field synthesis and other renderers. */
  public static final Descriptor FEEDS =
      declare("crowd-feeds", "Hubbub Crowd Feeds", DeliveryFormat.FEEDS);

  private Crowd() {}

  private static Descriptor declare(String id, String name, DeliveryFormat format) {
    Descriptor.Builder builder =
        Descriptor.builder(id, name, Descriptor.Category.GENERATOR)
            .family("crowd")
            .describedAs(
                "A crowd of 1 to 1,000 people, made from real voices. A production that uses the"
                    + " built-in voices owes them a credit line, which `hubbub credits` prints;"
                    + " your own voices owe none.")
            .credit(
                CrowdFiles.CORPUS,
                DefaultVoices.CREDIT,
                List.of(CLOSE_LEVEL, BED_LEVEL, REACTIONS_LEVEL))
            .midi()
            .file(CrowdFiles.CORPUS)
            .file(CrowdFiles.SPEECH_MODEL)
            .file(RoomTone.FILE)
            .group("Crowd", SIZE, EXCITEMENT, MOOD, CHATTINESS, SURGE)
            .group("Reactions", LAUGHTER, APPLAUSE, CHEER, BOO, GASP, HUSH)
            .group("Voices", HIGH_VOICES, CHILDREN, VARIETY, SPEECH, ENVELOPE)
            .group("Placement", WIDTH, DIRECTION, WANDER, RINGS, Rings.PANNING, HEAD_YAW);
    format.declare(builder, RingLayout.THREE);
    return builder
        .group("Mix", CLOSE_LEVEL, BED_LEVEL, REACTIONS_LEVEL, TONE_LEVEL, Standard.GAIN)
        .group("Take", Standard.SEED, Standard.OFFSET, Standard.FREE_RUN)
        .group("Load", Shedding.parameters(false))
        .nextRevision()
        .group("Status", Standard.FILE_STATUS)
        .build(setup -> Scheduler.manage(setup, new CrowdProcessor(setup, format)));
  }
}
