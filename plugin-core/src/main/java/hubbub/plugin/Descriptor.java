package hubbub.plugin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Everything that hosts, the command and the manual know about a plugin.
 *
 * <p>Sessions refer to parameters by position, so a released plugin only ever gains them at the
 * end.
 */
public final class Descriptor {
  /** Where hosts file a plugin. */
  public enum Category {
    GENERATOR,
    FILTER,
    SPATIAL,

    /** Sounds only when it is sent notes, and whether the transport rolls or not. */
    INSTRUMENT
  }

  private record Credit(String slot, String line, List<Parameter> controls) {
    boolean isHeard(ToDoubleFunction<Parameter> highest) {
      return controls.isEmpty()
          || controls.stream()
              .anyMatch(
                  control ->
                      control.constrain((float) highest.applyAsDouble(control))
                          > control.minimum());
    }
  }

  private final String id;
  private final String name;
  private final Category category;
  private final String description;
  private final List<Credit> credits;
  private final List<Bus> inputs;
  private final List<Bus> outputs;
  private final List<Parameter> parameters;
  private final List<Integer> revisions;
  private final List<FileSlot<?>> files;
  private final boolean takesMidi;
  private final String family;
  private final int edition;
  private final Function<Setup, Processor> factory;

  private Descriptor(Builder builder, Function<Setup, Processor> factory) {
    this.id = builder.id;
    this.name = builder.name;
    this.category = builder.category;
    this.description = builder.description;
    this.credits = List.copyOf(builder.credits);
    this.inputs = List.copyOf(builder.inputs);
    this.outputs = List.copyOf(builder.outputs);
    this.parameters = List.copyOf(builder.parameters);
    this.revisions = List.copyOf(builder.revisions);
    this.files = List.copyOf(builder.files);
    this.takesMidi = builder.takesMidi;
    this.family = builder.family;
    this.edition = builder.edition;
    this.factory = factory;
  }

  public static Builder builder(String id, String name, Category category) {
    return new Builder(id, name, category);
  }

  /** The name on the command line, such as {@code crowd-5.1}. */
  public String id() {
    return id;
  }

  public String uri() {
    return "urn:hubbub:" + id;
  }

  public String name() {
    return name;
  }

  /** The id of the plugin whose presets this one shares: {@code crowd} for {@code crowd-5.1}. */
  public String family() {
    return family;
  }

  /**
   * The edition of the plugin's sound, which all that it saves records; 0 for a plugin that has no
   * editions.
   */
  public int edition() {
    return edition;
  }

  public Category category() {
    return category;
  }

  public String description() {
    return description;
  }

  /** All that a production can owe for the built-in data; empty if it owes nothing. */
  public String credit() {
    return credit(Set.of());
  }

  /** What can still be owed once the user's own files fill the slots with these symbols. */
  public String credit(Set<String> replacedSlots) {
    return String.join(" ", credits(replacedSlots, Parameter::maximum));
  }

  /**
   * A line for each set of built-in data that is heard, given the highest value of each control.
   */
  public List<String> credits(Set<String> replacedSlots, ToDoubleFunction<Parameter> highest) {
    return credits.stream()
        .filter(credit -> !replacedSlots.contains(credit.slot()) && credit.isHeard(highest))
        .map(Credit::line)
        .toList();
  }

  public List<Bus> inputs() {
    return inputs;
  }

  public List<Bus> outputs() {
    return outputs;
  }

  public int inputChannels() {
    return channelsOf(inputs);
  }

  public int outputChannels() {
    return channelsOf(outputs);
  }

  /**
   * A generator has no audio input, and follows the transport. An instrument is run as an effect
   * is.
   */
  public boolean isGenerator() {
    return inputs.isEmpty() && category != Category.INSTRUMENT;
  }

  public boolean takesMidi() {
    return takesMidi;
  }

  /** Controls and meters. A parameter's place in this list is its index in {@link Instance}. */
  public List<Parameter> parameters() {
    return parameters;
  }

  /** The {@link Builder#nextRevision revision} that added the parameter at an index, from 0. */
  public int revisionOf(int parameter) {
    return revisions.get(parameter);
  }

  /** The index of the parameter with this symbol, or -1. */
  public int indexOf(String symbol) {
    return parameters.stream().map(Parameter::symbol).toList().indexOf(symbol);
  }

  public List<FileSlot<?>> files() {
    return files;
  }

  public Optional<FileSlot<?>> file(String symbol) {
    return files.stream().filter(slot -> slot.symbol().equals(symbol)).findFirst();
  }

  Processor createProcessor(Setup setup) {
    return factory.apply(setup);
  }

  @Override
  public String toString() {
    return id;
  }

  private static int channelsOf(List<Bus> buses) {
    return buses.stream().mapToInt(bus -> bus.layout().channels()).sum();
  }

  /** Collects a plugin's declaration. */
  public static final class Builder {
    private final String id;
    private final String name;
    private final Category category;
    private final List<Bus> inputs = new ArrayList<>();
    private final List<Bus> outputs = new ArrayList<>();
    private final List<Parameter> parameters = new ArrayList<>();
    private final List<Integer> revisions = new ArrayList<>();
    private final List<FileSlot<?>> files = new ArrayList<>();
    private final List<Credit> credits = new ArrayList<>();
    private final Set<String> symbols = new HashSet<>();
    private String description = "";
    private String family;
    private int edition;
    private int revision;
    private boolean takesMidi;

    private Builder(String id, String name, Category category) {
      this.id = id;
      this.name = name;
      this.category = category;
      this.family = id;
    }

    public Builder describedAs(String newDescription) {
      description = newDescription;
      return this;
    }

    /** Adds a line that a production owes for what a slot holds until the user fills it. */
    public Builder credit(FileSlot<?> slot, String line) {
      return credit(slot, line, List.of());
    }

    /** The same, for data that is heard only while one of these controls is above its minimum. */
    public Builder credit(FileSlot<?> slot, String line, List<Parameter> controls) {
      credits.add(new Credit(slot.symbol(), line, List.copyOf(controls)));
      return this;
    }

    public Builder family(String familyId) {
      family = familyId;
      return this;
    }

    /** Numbers the sound, from 1, so that a later one can be told from it under the same name. */
    public Builder edition(int number) {
      edition = number;
      return this;
    }

    public Builder input(Layout layout) {
      inputs.add(new Bus(claim("in"), "Input", layout));
      return this;
    }

    public Builder output(Layout layout) {
      return output("out", "Output", layout);
    }

    public Builder output(String symbol, String label, Layout layout) {
      outputs.add(new Bus(claim("out".equals(symbol) ? symbol : "out_" + symbol), label, layout));
      return this;
    }

    public Builder midi() {
      takesMidi = true;
      return this;
    }

    /** Adds parameters under a heading. A heading may come again, to append to its group. */
    public Builder group(String heading, Parameter... members) {
      Stream.of(members).forEach(member -> claim(member.symbol()));
      Stream.of(members).forEach(member -> parameters.add(member.inGroup(heading)));
      revisions.addAll(Collections.nCopies(members.length, revision));
      return this;
    }

    /** Says that the parameters from here on are new since a release, whose sessions lack them. */
    public Builder nextRevision() {
      revision++;
      return this;
    }

    public Builder file(FileSlot<?> slot) {
      claim(slot.symbol());
      files.add(slot);
      return this;
    }

    public Descriptor build(Function<Setup, Processor> factory) {
      return new Descriptor(this, factory);
    }

    private String claim(String symbol) {
      if (!symbols.add(symbol)) {
        throw new IllegalArgumentException(id + " declares " + symbol + " twice");
      }
      return symbol;
    }
  }
}
