package hubbub.standalone.render;

import hubbub.dsp.Decibels;
import hubbub.io.audio.WaveWriter;
import hubbub.standalone.options.Progress;
import hubbub.standalone.options.Terminal;
import hubbub.standalone.take.InstanceFactory;
import hubbub.standalone.take.Parallel;
import hubbub.standalone.take.TakeRunner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Carries out jobs, on all cores, and tells the user what came of them. */
final class JobRunner {
  private final DeliveryOptions delivery;
  private final InstanceFactory stock;
  private final Terminal terminal;

  JobRunner(DeliveryOptions delivery, InstanceFactory stock, Terminal terminal) {
    this.delivery = delivery;
    this.stock = stock;
    this.terminal = terminal;
  }

  void record(List<Job> jobs, List<SideFile> extras) throws IOException {
    requireRoom(jobs);
    long frames = jobs.stream().mapToLong(job -> job.expectedFrames() * job.passes().size()).sum();
    try (Progress progress =
        terminal.progress("Rendering", (delivery.setsLevel() ? 2 : 1) * frames)) {
      TakeRunner deck = new TakeRunner(stock, delivery.block(), progress);
      Parallel.forEach(jobs, job -> record(job, extras, deck));
    }
    if (jobs.stream().anyMatch(job -> !job.credit().of(OptionalInt.empty()).isEmpty())) {
      terminal.say("A production that uses this owes a credit line: see hubbub credits.");
    }
  }

  private void record(Job job, List<SideFile> extras, TakeRunner deck) throws IOException {
    try (JobFiles reel = new JobFiles(job, delivery)) {
      Map<Stem, WaveWriter> writers = new LinkedHashMap<>();
      for (Stem stem : job.stems()) {
        writers.put(stem, reel.arm(stem, reel.start(stem.file()), delivery.depth()));
      }
      List<SideFile.Finish> finishes = new ArrayList<>();
      for (SideFile extra : extras) {
        finishes.add(extra.prepare(job, reel));
      }
      double gainDb = delivery.setsLevel() ? Normaliser.gainDb(job, delivery, deck, terminal) : 0;
      reel.record(deck, Decibels.toGain(gainDb));
      for (SideFile.Finish finish : finishes) {
        finish.run();
      }
      warnOfLevels(job, writers);
      String gain = delivery.setsLevel() ? " (gain %+.1f dB)".formatted(gainDb) : "";
      for (Path file : reel.commit()) {
        terminal.say("Wrote " + file + gain);
      }
    }
  }

  private void warnOfLevels(Job job, Map<Stem, WaveWriter> writers) {
    writers.forEach(
        (stem, writer) ->
            writer.clipping().ifPresent(why -> terminal.warn(stem.file() + ": " + why)));
    if (!delivery.setsLevel() && writers.values().stream().allMatch(writer -> writer.peak() == 0)) {
      terminal.warn(job.cue().output() + " is silent");
    }
  }

  /** Better to say so now than after an hour of rendering. */
  private void requireRoom(List<Job> jobs) throws IOException {
    long needed = jobs.stream().mapToLong(job -> job.expectedBytes(delivery.depth())).sum();
    Path folder = jobs.get(0).cue().output().toAbsolutePath();
    while (!Files.exists(folder)) {
      folder = folder.resolveSibling("");
    }
    // Some network disks report no space at all.
    long free = folder.toFile().getUsableSpace();
    if (free > 0 && needed > free) {
      throw new IOException(
          "this needs %d MB, but the disk of %s has %d MB free"
              .formatted(needed / 1_000_000 + 1, folder, free / 1_000_000));
    }
  }
}
