/* The memory that C and Java both read. The generated tables assert that hubbub.vst3.Shared
 * agrees with this layout. */
#pragma once

#include <stdint.h>

enum { MOST_POINTS = 64, MOST_NOTES = 1024, MOST_CHANNELS = 64 };

/* A control's values, in its own units. */
typedef struct {
  /* What the processor has at the start of a block. */
  _Atomic float heard;
  /* What the editor shows and a session saves. Hosts send it late, so it must not be heard. */
  _Atomic float shown;
  /* What was last set in the window, which may have more digits than the host keeps. */
  _Atomic float typed;
  /* The automation of the present block. */
  int32_t point_count;
  struct {
    int32_t frame;
    float value;
  } points[MOST_POINTS];
} Lane;

typedef struct {
  /* The inputs and then the outputs; NULL where the host gives none. */
  float* buffers[MOST_CHANNELS];
  /* In quarter notes a minute; 0 if the host gives none. */
  double tempo;
  /* Where the block starts, in quarter notes; NaN if the host does not say. */
  double quarters;
  int32_t note_count;
  struct {
    int32_t frame;
    int32_t key;
    /* 0 for a key that comes up. */
    int32_t velocity;
    /* From 0 to 15. */
    int32_t channel;
  } notes[MOST_NOTES];
  Lane lanes[];
} Shared;
