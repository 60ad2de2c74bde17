#include "host.h"

#include <lv2/atom/atom.h>
#include <lv2/urid/urid.h>
#include <math.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_PORTS = 256, MOST_URIS = 1024, ATOM_BYTES = 65536 };

struct Hosted {
  const LilvPlugin* plugin;
  LilvInstance* instance;
  uint32_t block_frames;
  float controls[MOST_PORTS];
  void* buffers[MOST_PORTS];
  LV2_Atom* notify;
  float* output;
};

static LilvWorld* world;
static char* uris[MOST_URIS];
static pthread_mutex_t mapping = PTHREAD_MUTEX_INITIALIZER;

static LV2_URID map_uri(LV2_URID_Map_Handle unused, const char* uri) {
  (void)unused;
  pthread_mutex_lock(&mapping);
  LV2_URID id = 1;
  while (uris[id] && strcmp(uris[id], uri)) {
    id++;
  }
  uris[id] = uris[id] ? uris[id] : strdup(uri);
  pthread_mutex_unlock(&mapping);
  return id;
}

static LV2_URID_Map map = {NULL, map_uri};
static const LV2_Feature map_feature = {LV2_URID__map, &map};
static const LV2_Feature* const features[] = {&map_feature, NULL};

static void give_up(const char* what, const char* name) {
  fprintf(stderr, "%s %s\n", what, name);
  exit(1);
}

static bool is_a(const Hosted* hosted, uint32_t index, const char* uri) {
  LilvNode* class = lilv_new_uri(world, uri);
  const LilvPort* port = lilv_plugin_get_port_by_index(hosted->plugin, index);
  const bool found = lilv_port_is_a(hosted->plugin, port, class);
  lilv_node_free(class);
  return found;
}

static void* buffer_for(Hosted* hosted, uint32_t index) {
  const bool input = is_a(hosted, index, LV2_CORE__InputPort);
  if (is_a(hosted, index, LV2_CORE__ControlPort)) {
    return &hosted->controls[index];
  }
  if (is_a(hosted, index, LV2_CORE__AudioPort)) {
    float* audio = hosted->buffers[index] = calloc(hosted->block_frames, sizeof(float));
    for (uint32_t i = 0; input && i < hosted->block_frames; i++) {
      audio[i] = 0.2f * (float)(drand48() - 0.5);
    }
    hosted->output = input ? hosted->output : audio;
    return audio;
  }
  LV2_Atom* atom = hosted->buffers[index] = calloc(1, sizeof(LV2_Atom) + ATOM_BYTES);
  *atom = (LV2_Atom){sizeof(LV2_Atom_Sequence_Body), map_uri(NULL, LV2_ATOM__Sequence)};
  hosted->notify = input ? hosted->notify : atom;
  return atom;
}

void host_start(void) {
  world = lilv_world_new();
  lilv_world_load_all(world);
}

Hosted* host_open(const char* uri, uint32_t block_frames) {
  Hosted* hosted = calloc(1, sizeof *hosted);
  LilvNode* name = lilv_new_uri(world, uri);
  hosted->plugin = lilv_plugins_get_by_uri(lilv_world_get_all_plugins(world), name);
  lilv_node_free(name);
  hosted->instance = hosted->plugin ? lilv_plugin_instantiate(hosted->plugin, RATE, features) : NULL;
  if (!hosted->instance) {
    give_up("cannot start", uri);
  }
  hosted->block_frames = block_frames;
  lilv_plugin_get_port_ranges_float(hosted->plugin, NULL, NULL, hosted->controls);
  for (uint32_t index = 0; index < lilv_plugin_get_num_ports(hosted->plugin); index++) {
    lilv_instance_connect_port(hosted->instance, index, buffer_for(hosted, index));
  }
  lilv_instance_activate(hosted->instance);
  return hosted;
}

float* host_control(Hosted* hosted, const char* symbol) {
  LilvNode* name = lilv_new_string(world, symbol);
  const LilvPort* port = lilv_plugin_get_port_by_symbol(hosted->plugin, name);
  lilv_node_free(name);
  if (!port) {
    give_up("no control is named", symbol);
  }
  return &hosted->controls[lilv_port_get_index(hosted->plugin, port)];
}

void host_run(Hosted* hosted) {
  if (hosted->notify) {
    hosted->notify->size = ATOM_BYTES;
  }
  lilv_instance_run(hosted->instance, hosted->block_frames);
}

float host_peak(const Hosted* hosted) {
  float peak = 0;
  for (uint32_t i = 0; i < hosted->block_frames; i++) {
    peak = fmaxf(peak, fabsf(hosted->output[i]));
  }
  return peak;
}

void host_close(Hosted* hosted) {
  lilv_instance_deactivate(hosted->instance);
  lilv_instance_free(hosted->instance);
  for (int index = 0; index < MOST_PORTS; index++) {
    free(hosted->buffers[index]);
  }
  free(hosted);
}
