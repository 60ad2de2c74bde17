package hubbub.space.stage;

import hubbub.plugin.Descriptor;
import hubbub.plugin.Layout;
import hubbub.plugin.Parameter;
import hubbub.plugin.Setup;
import hubbub.space.hrtf.HrtfSlot;
import hubbub.space.room.RoomParameters;
import java.util.List;

/** The forms in which a crowd is delivered. */
public enum DeliveryFormat {
  /** For speakers or headphones. */
  STEREO(Layout.STEREO),
  SURROUND_5_1(Layout.SURROUND_5_1),
  SURROUND_7_1(Layout.SURROUND_7_1),
  AMBIX(Layout.AMBIX_3),
  /** A bus for each {@link Part}; they sum to {@link #STEREO}. */
  STEMS(Layout.STEREO),
  /** A bus for each ring, dry. */
  FEEDS(Layout.RING_OF_8);

  private static final String GROUP = "Space";

  private final Layout layout;

  DeliveryFormat(Layout layout) {
    this.layout = layout;
  }

  /** Declares the outputs, and the controls and files of the space. */
  public void declare(Descriptor.Builder builder, RingLayout rings) {
    declare(builder, rings, StageParameters.ROOM);
  }

  /** The same, for a plugin whose room control has a default of its own. */
  public void declare(Descriptor.Builder builder, RingLayout rings, Parameter room) {
    declareOutputs(builder, rings);
    if (this == FEEDS) {
      return;
    }
    builder.group(GROUP, StageParameters.DISTANCE, room);
    builder.group(GROUP, RoomParameters.SIZE, RoomParameters.DECAY, RoomParameters.DAMPING);
    if (layout == Layout.STEREO) {
      builder.group(GROUP, StageParameters.OUTPUT);
      builder.file(StereoDelivery.SOFA);
      builder.credit(StereoDelivery.SOFA, HrtfSlot.CREDIT, List.of(StageParameters.OUTPUT));
    } else if (this != AMBIX) {
      builder.group(GROUP, StageParameters.CENTRE);
    }
    builder.file(RoomParameters.BRIR);
  }

  /** 1 if the parts share their feeds; 3 if close voices, bed and reactions each need a set. */
  public int banks() {
    return this == STEMS ? Part.ROOM.ordinal() : 1;
  }

  public Stage createStage(Setup setup, RingLayout rings) {
    return switch (this) {
      case STEREO, STEMS ->
          new RoomStage(setup, rings, banks(), bus -> new StereoDelivery(setup, bus));
      case SURROUND_5_1, SURROUND_7_1 ->
          new RoomStage(setup, rings, 1, bus -> new Surround(setup, layout));
      case AMBIX -> new RoomStage(setup, rings, 1, bus -> new Ambisonics(setup.sampleRate()));
      case FEEDS -> new DryStage(rings);
    };
  }

  private void declareOutputs(Descriptor.Builder builder, RingLayout rings) {
    switch (this) {
      case STEMS -> {
        for (Part part : Part.values()) {
          builder.output(part.symbol(), part.label(), layout);
        }
      }
      case FEEDS -> {
        builder.output("inner", "Inner ring", layout);
        if (rings == RingLayout.THREE) {
          builder.output("middle", "Middle ring", layout);
        }
        builder.output("outer", "Outer ring", layout);
      }
      default -> builder.output(layout);
    }
  }
}
