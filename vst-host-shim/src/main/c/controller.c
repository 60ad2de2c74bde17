/* IEditController: the controls as the host's editor sees them. */
#include "announce.h"
#include "peer.h"
#include "taper.h"
#include "view.h"
#include "wording.h"

#include <math.h>

static const Control* control_of(void* self, v3_param_id id) {
  const PluginType* type = plugin_of(self)->type;
  const int32_t index = find_control(type, id);
  return index < 0 ? NULL : &type->controls[index];
}

static Lane* lane_of(void* self, const Control* control) {
  return &plugin_of(self)->shared->lanes[control - plugin_of(self)->type->controls];
}

static v3_result set_component_handler(void* self, struct v3_component_handler** handler) {
  struct v3_component_handler** old = plugin_of(self)->handler;
  if (handler) {
    (*handler)->ref(handler);
  }
  plugin_of(self)->handler = handler;
  if (old) {
    (*old)->unref(old);
  }
  return V3_OK;
}

static v3_result terminate(void* self) { return set_component_handler(self, NULL); }

/* The component is the same object, and its state is all that there is. */
static v3_result leave_state(void* self UNUSED, struct v3_bstream** stream UNUSED) { return V3_OK; }

static int32_t get_parameter_count(void* self) { return plugin_of(self)->type->control_count; }

static v3_result get_parameter_info(void* self, int32_t index, struct v3_param_info* info) {
  if (!is_index(index, get_parameter_count(self))) {
    return V3_INVALID_ARG;
  }
  const PluginType* type = plugin_of(self)->type;
  const Control* control = &type->controls[type->listed[index]];
  *info =
      (struct v3_param_info){.param_id = control->id,
                             .step_count = step_count(control),
                             .default_normalised_value = to_normalised(control, control->initial),
                             .unit_id = control->group,
                             .flags = control->flags};
  copy_text(info->title, control->title);
  copy_text(info->short_title, control->title);
  copy_text(info->units, control->units);
  return V3_OK;
}

static v3_result get_text(void* self, v3_param_id id, double normalised, v3_str_128 text) {
  Plugin* plugin = plugin_of(self);
  const int32_t index = find_control(plugin->type, id);
  if (index < 0) {
    return V3_INVALID_ARG;
  }
  const double plain = to_plain(&plugin->type->controls[index], normalised);
  if (!is_file_control(plugin->type, index) ||
      !name_file_in_peer(plugin, index - plugin->type->first_file, (int32_t)plain, text)) {
    /* Hosts are meant to add the unit themselves, but Ardour does not. */
    write_value(&plugin->type->controls[index], plain, plugin->host_is_ardour, text);
  }
  return V3_OK;
}

static v3_result get_value_for_text(void* self, v3_param_id id, int16_t* text, double* normalised) {
  const Control* control = control_of(self, id);
  double plain = 0;
  if (!control || !read_value(control, text, &plain)) {
    return V3_FALSE;
  }
  *normalised = to_normalised(control, plain);
  return V3_OK;
}

/* Ardour calls these two from its audio thread. */
static double normalised_to_plain(void* self, v3_param_id id, double normalised) {
  const Control* control = control_of(self, id);
  return control ? to_plain(control, normalised) : normalised;
}

static double plain_to_normalised(void* self, v3_param_id id, double plain) {
  const Control* control = control_of(self, id);
  return control ? to_normalised(control, plain) : plain;
}

static double get_normalised(void* self, v3_param_id id) {
  const Control* control = control_of(self, id);
  return control ? to_normalised(control, lane_of(self, control)->shown) : 0;
}

static v3_result choose_preset(Plugin* plugin, Lane* lane, float number) {
  /* A host that sets every control again after loading a session must not undo the user's edits. */
  if (plugin->preset_is_restored && number == lane->shown) {
    return V3_OK;
  }
  if (!load_preset_in_peer(plugin, plugin->type->preset_ids[(int32_t)number])) {
    return V3_FALSE;
  }
  lane->shown = number;
  /* Nor may one that answers the news by setting them all. */
  plugin->preset_is_restored = true;
  announce_preset(plugin);
  plugin->preset_is_restored = false;
  return V3_OK;
}

static v3_result set_normalised(void* self, v3_param_id id, double normalised) {
  const Control* control = control_of(self, id);
  if (!control || isnan(normalised)) {
    return V3_INVALID_ARG;
  }
  Lane* lane = lane_of(self, control);
  const float plain = to_exact(control, normalised, lane->typed);
  if (control->flags & V3_PARAM_PROGRAM_CHANGE) {
    return choose_preset(plugin_of(self), lane, plain);
  }
  lane->shown = plain;
  return V3_OK;
}

const struct v3_edit_controller CONTROLLER = {
    UNKNOWN_METHODS,
    .initialize = initialize_face,
    .terminate = terminate,
    .set_component_state = leave_state,
    .set_state = leave_state,
    .get_state = leave_state,
    .get_parameter_count = get_parameter_count,
    .get_parameter_info = get_parameter_info,
    .get_parameter_string_for_value = get_text,
    .get_parameter_value_for_string = get_value_for_text,
    .normalised_parameter_to_plain = normalised_to_plain,
    .plain_parameter_to_normalised = plain_to_normalised,
    .get_parameter_normalised = get_normalised,
    .set_parameter_normalised = set_normalised,
    .set_component_handler = set_component_handler,
    .create_view = create_view,
};
