#include "block.h"

#include "peer.h"
#include "taper.h"

#include <math.h>

enum { LOUDEST_VELOCITY = 127 };

/* A host may leave out buses, or their channels. */
static void gather_buffers(float** into, const Buses* buses, struct v3_audio_bus_buffers* given,
                           int32_t given_count) {
  for (int32_t bus = 0; bus < buses->count; bus++) {
    const bool present = given && bus < given_count && given[bus].channel_buffers_32;
    for (int32_t channel = 0; channel < buses->at[bus].channels; channel++) {
      const bool connected = present && channel < given[bus].num_channels;
      *into++ = connected ? given[bus].channel_buffers_32[channel] : NULL;
    }
  }
}

/* More points than a lane holds are thinned evenly, and the last is always kept. */
static void gather_points(Lane* lane, const Control* control, struct v3_param_value_queue** queue) {
  const int64_t given = (*queue)->get_point_count(queue);
  const int64_t kept = given < MOST_POINTS ? given : MOST_POINTS;
  lane->point_count = 0;
  for (int64_t i = 1; i <= kept; i++) {
    int32_t frame = 0;
    double normalised = 0;
    const int32_t point = (int32_t)(i * given / kept - 1);
    if ((*queue)->get_point(queue, point, &frame, &normalised) == V3_OK && !isnan(normalised)) {
      lane->points[lane->point_count].frame = frame;
      lane->points[lane->point_count++].value = to_exact(control, normalised, lane->typed);
    }
  }
}

/* A change of preset is left to the controller, which is told too and is free to load files. */
static void gather_automation(const Plugin* plugin, struct v3_param_changes** changes) {
  const int32_t count = changes ? (*changes)->get_param_count(changes) : 0;
  for (int32_t i = 0; i < count; i++) {
    struct v3_param_value_queue** queue = (*changes)->get_param_data(changes, i);
    const int32_t index = queue ? find_control(plugin->type, (*queue)->get_param_id(queue)) : -1;
    if (is_index(index, preset_control(plugin->type)) &&
        !(plugin->type->controls[index].flags & V3_PARAM_READ_ONLY)) {
      gather_points(&plugin->shared->lanes[index], &plugin->type->controls[index], queue);
    }
  }
}

static void gather_notes(Shared* shared, struct v3_event_list** events) {
  const int32_t count = events ? (int32_t)(*events)->get_event_count(events) : 0;
  shared->note_count = 0;
  for (int32_t i = 0; i < count && shared->note_count < MOST_NOTES; i++) {
    struct v3_event event;
    if ((*events)->get_event(events, i, &event) != V3_OK || event.type > V3_EVENT_NOTE_OFF) {
      continue;
    }
    const bool down = event.type == V3_EVENT_NOTE_ON;
    const float strength = down ? fminf(fmaxf(event.note_on.velocity, 0), 1) : 0;
    shared->notes[shared->note_count].frame = event.sample_offset;
    shared->notes[shared->note_count].key = down ? event.note_on.pitch : event.note_off.pitch;
    shared->notes[shared->note_count].channel =
        down ? event.note_on.channel : event.note_off.channel;
    shared->notes[shared->note_count++].velocity = (int32_t)lroundf(strength * LOUDEST_VELOCITY);
  }
}

static void gather_tempo(Shared* shared, const struct v3_process_context* context) {
  const bool has_tempo = context && (context->state & V3_PROCESS_CTX_TEMPO_VALID);
  /* The SDK's name for this flag is kProjectTimeMusicValid. */
  const bool has_quarters = context && (context->state & V3_PROCESS_CTX_PROJECT_TIME_VALID);
  shared->tempo = has_tempo ? context->bpm : 0;
  shared->quarters = has_quarters ? context->project_time_quarters : (double)NAN;
}

/* Without Java an effect passes its input, and a generator is silent. */
static void stand_aside(const Plugin* plugin, int32_t frames) {
  const int32_t inputs = plugin->type->buses[V3_INPUT].channels;
  float* const* buffers = plugin->shared->buffers;
  for (int32_t channel = plugin->type->buses[V3_OUTPUT].channels - 1; channel >= 0; channel--) {
    const float* input = inputs > 0 ? buffers[channel % inputs] : NULL;
    float* output = buffers[inputs + channel];
    for (int32_t i = 0; output && i < frames; i++) {
      output[i] = input ? input[i] : 0;
    }
  }
}

static void report_meter(Lane* lane, const Control* control, struct v3_param_changes** changes) {
  v3_param_id id = control->id;
  int32_t place = 0;
  struct v3_param_value_queue** queue = (*changes)->add_param_data(changes, &id, &place);
  if (queue &&
      (*queue)->add_point(queue, 0, to_normalised(control, lane->heard), &place) == V3_OK) {
    lane->shown = lane->heard;
  }
}

static void finish_lanes(const Plugin* plugin, struct v3_param_changes** changes) {
  for (int32_t i = 0; i < preset_control(plugin->type); i++) {
    Lane* lane = &plugin->shared->lanes[i];
    const Control* control = &plugin->type->controls[i];
    const bool meter_has_moved =
        (control->flags & V3_PARAM_READ_ONLY) && lane->shown != lane->heard;
    if (lane->point_count > 0) {
      lane->heard = lane->shown = lane->points[lane->point_count - 1].value;
      lane->point_count = 0;
    } else if (changes && meter_has_moved) {
      report_meter(lane, control, changes);
    }
  }
}

void process_block(Plugin* plugin, struct v3_process_data* data) {
  const Buses* buses = plugin->type->buses;
  float** buffers = plugin->shared->buffers;
  gather_buffers(buffers, &buses[V3_INPUT], data->inputs, data->num_input_buses);
  gather_buffers(buffers + buses[V3_INPUT].channels, &buses[V3_OUTPUT], data->outputs,
                 data->num_output_buses);
  gather_automation(plugin, data->input_params);
  gather_notes(plugin->shared, data->input_events);
  gather_tempo(plugin->shared, data->ctx);
  if (!process_in_peer(plugin, data)) {
    stand_aside(plugin, data->nframes);
  }
  for (int32_t bus = 0; data->outputs && bus < data->num_output_buses; bus++) {
    data->outputs[bus].channel_silence_bitset = 0;
  }
  finish_lanes(plugin, data->output_params);
}
