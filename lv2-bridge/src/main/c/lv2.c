/* The LV2 entry point. Each call crosses to hubbub.lv2.Lv2Plugin, which does the work. */
#include "lv2.h"

#include "binding.h"
#include "exports.h"

#include <lv2/atom/atom.h>
#include <lv2/core/lv2_util.h>
#include <lv2/log/logger.h>
#include <lv2/state/state.h>
#include <lv2/worker/worker.h>
#include <stdlib.h>

typedef struct {
  LV2_Descriptor descriptor;
  uint32_t port_count;
  uint32_t first_output;
  uint32_t output_count;
  WindowBounds window;
} PluginType;

typedef struct {
  const PluginType* type;
  jobject peer;
  const LV2_Worker_Schedule* worker;
  ExportWatch exports;
  bool restarted;
  bool owes_work;
  void* ports[];
} Plugin;

/* Generated from the catalogue: FOR_EACH_PLUGIN and NOTIFY_PORT. */
#include "lv2_catalogue.h"

enum { OPEN, RUN, WORK, SAVE, RESTORE, OPEN_WINDOW, CLOSE, METHOD_COUNT };

static Method methods[METHOD_COUNT] = {
    [OPEN] = {"open", "(JDJJ)Lhubbub/lv2/Lv2Plugin;", .is_static = true},
    [RUN] = {"run", "(IZZ)Z", .is_static = false},
    [WORK] = {"work", "(J)V", .is_static = true},
    [SAVE] = {"save", "(JJJ)I", .is_static = false},
    [RESTORE] = {"restore", "(JJJ)I", .is_static = false},
    [OPEN_WINDOW] = {"openWindow", "(JJJJJ)Lhubbub/hosting/window/EmbeddedWindow;",
                     .is_static = false},
    [CLOSE] = {"close", "()V", .is_static = false},
};

static Binding binding = {"hubbub.lv2.Lv2Plugin", methods, METHOD_COUNT, PTHREAD_MUTEX_INITIALIZER,
                          NULL};

static void log_refusal(const LV2_Feature* const* features, const Reason* why) {
  LV2_Log_Logger logger = {0};
  LV2_URID_Map* map = lv2_features_data(features, LV2_URID__map);
  lv2_log_logger_init(&logger, map, map ? lv2_features_data(features, LV2_LOG__log) : NULL);
  lv2_log_error(&logger, "Hubbub cannot start. %s\n", why->text);
}

static LV2_Handle instantiate(const LV2_Descriptor* descriptor, double rate, const char* bundle,
                              const LV2_Feature* const* features) {
  (void)bundle;
  Reason why = {""};
  JNIEnv* java = bind_to(&hubbub_java_1, &binding, &why);
  const PluginType* type = (const PluginType*)descriptor;
  Plugin* plugin = java ? calloc(1, sizeof *plugin + type->port_count * sizeof(void*)) : NULL;
  if (!plugin) {
    log_refusal(features, &why);
    return NULL;
  }
  plugin->type = type;
  plugin->worker = lv2_features_data(features, LV2_WORKER__schedule);
  plugin->exports = watch_for_exports(plugin->worker);
  plugin->peer = keep(java, (*java)->CallStaticObjectMethod(
                                java, binding.type, methods[OPEN].id, address(descriptor->URI),
                                rate, address(features), address(plugin->ports)));
  if (!plugin->peer) {
    free(plugin);
    return NULL;
  }
  return plugin;
}

static void connect_port(LV2_Handle handle, uint32_t port, void* data) {
  Plugin* plugin = handle;
  if (port < plugin->type->port_count) {
    plugin->ports[port] = data;
  }
}

/* Ardour reactivates plugins from its audio thread, so the reset is left to the next run. */
static void activate(LV2_Handle handle) { ((Plugin*)handle)->restarted = true; }

static void fall_silent(const Plugin* plugin, uint32_t frames) {
  for (uint32_t i = 0; i < plugin->type->output_count; i++) {
    float* output = plugin->ports[plugin->type->first_output + i];
    if (output) {
      memset(output, 0, frames * sizeof *output);
    }
  }
  LV2_Atom* notify = plugin->ports[NOTIFY_PORT];
  if (notify) {
    *notify = (LV2_Atom){0};
  }
}

static void run(LV2_Handle handle, uint32_t frames) {
  Plugin* plugin = handle;
  JNIEnv* java = hubbub_java_1.enter();
  const Export export = export_of_block(&plugin->exports);
  /* Qtractor may run no block between two exports. */
  plugin->restarted |= export == EXPORT_BEGINS;
  if (java) {
    plugin->owes_work |= (*java)->CallBooleanMethod(
        java, plugin->peer, methods[RUN].id, (jint)frames, plugin->restarted, export != LIVE);
    plugin->restarted = false;
  }
  if (!java || threw(java)) {
    fall_silent(plugin, frames);
  }
  if (plugin->owes_work && plugin->worker) {
    const uint32_t nudge = 0;
    plugin->owes_work = plugin->worker->schedule_work(plugin->worker->handle, sizeof nudge,
                                                      &nudge) != LV2_WORKER_SUCCESS;
  }
}

static void cleanup(LV2_Handle handle) {
  Plugin* plugin = handle;
  JNIEnv* java = hubbub_java_1.enter();
  if (java) {
    (*java)->CallVoidMethod(java, plugin->peer, methods[CLOSE].id);
    threw(java);
    (*java)->DeleteGlobalRef(java, plugin->peer);
  }
  free(plugin);
}

/* A host's worker can outlive cleanup, so the handle only names the plugin and is never read. */
static LV2_Worker_Status work(LV2_Handle handle, LV2_Worker_Respond_Function respond,
                              LV2_Worker_Respond_Handle target, uint32_t size, const void* data) {
  (void)respond, (void)target, (void)size, (void)data;
  JNIEnv* java = hubbub_java_1.enter();
  if (java) {
    (*java)->CallStaticVoidMethod(java, binding.type, methods[WORK].id,
                                  address(((Plugin*)handle)->ports));
  }
  return !java || threw(java) ? LV2_WORKER_ERR_UNKNOWN : LV2_WORKER_SUCCESS;
}

/* The worker swaps a reference itself, and so has nothing to send back. */
static LV2_Worker_Status work_response(LV2_Handle handle, uint32_t size, const void* body) {
  (void)handle, (void)size, (void)body;
  return LV2_WORKER_SUCCESS;
}

static LV2_State_Status exchange_state(const Plugin* plugin, int method, const void* function,
                                       LV2_State_Handle state, const LV2_Feature* const* features) {
  JNIEnv* java = hubbub_java_1.enter();
  if (!java) {
    return LV2_STATE_ERR_UNKNOWN;
  }
  const jint status = (*java)->CallIntMethod(java, plugin->peer, methods[method].id,
                                             address(function), address(state), address(features));
  return threw(java) ? LV2_STATE_ERR_UNKNOWN : (LV2_State_Status)status;
}

static LV2_State_Status save(LV2_Handle handle, LV2_State_Store_Function store,
                             LV2_State_Handle state, uint32_t flags,
                             const LV2_Feature* const* features) {
  (void)flags;
  return exchange_state(handle, SAVE, store, state, features);
}

static LV2_State_Status restore(LV2_Handle handle, LV2_State_Retrieve_Function retrieve,
                                LV2_State_Handle state, uint32_t flags,
                                const LV2_Feature* const* features) {
  (void)flags;
  return exchange_state(handle, RESTORE, retrieve, state, features);
}

static const void* extension_data(const char* uri) {
  static const LV2_State_Interface state = {save, restore};
  static const LV2_Worker_Interface worker = {work, work_response, NULL};
  if (strcmp(uri, LV2_STATE__interface) == 0) {
    return &state;
  }
  return strcmp(uri, LV2_WORKER__interface) == 0 ? &worker : NULL;
}

uint32_t port_count_of(LV2_Handle handle) { return ((Plugin*)handle)->type->port_count; }

const WindowBounds* bounds_of(LV2_Handle handle) { return &((Plugin*)handle)->type->window; }

jobject open_window_of(LV2_Handle handle, LV2UI_Write_Function write, LV2UI_Controller controller,
                       const LV2_Feature* const* features, const float* ports) {
  JNIEnv* java = hubbub_java_1.enter();
  if (!java) {
    return NULL;
  }
  return keep(java, (*java)->CallObjectMethod(java, ((Plugin*)handle)->peer,
                                              methods[OPEN_WINDOW].id, address(write),
                                              address(controller), address(features),
                                              address(ports), address(bounds_of(handle))));
}

#define PLUGIN_TYPE(uri, port_count, first_output, output_count, ...)                              \
  {{uri, instantiate, connect_port, activate, run, NULL, cleanup, extension_data},                 \
   port_count,                                                                                     \
   first_output,                                                                                   \
   output_count,                                                                                   \
   __VA_ARGS__},

LV2_SYMBOL_EXPORT const LV2_Descriptor* lv2_descriptor(uint32_t index) {
  static const PluginType types[] = {FOR_EACH_PLUGIN(PLUGIN_TYPE) PLUGIN_TYPE(NULL, 0, 0, 0, {0})};
  const bool exists = index < sizeof types / sizeof types[0] && types[index].descriptor.URI;
  return exists ? &types[index].descriptor : NULL;
}
