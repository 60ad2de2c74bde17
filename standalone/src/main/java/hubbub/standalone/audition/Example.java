package hubbub.standalone.audition;

import hubbub.preset.Preset;

/**
 * A clip, and what the page says of it.
 *
 * @param source what the plugin is given to work on; empty if that needs no word
 */
record Example(String title, String description, String source, Clip clip) {
  static Example of(Preset preset, String source, Clip clip) {
    return new Example(preset.name(), preset.description(), source, clip);
  }
}
