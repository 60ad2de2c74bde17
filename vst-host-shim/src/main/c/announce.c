#include "announce.h"

#include "taper.h"

/* No control moves when a file is chosen, so the host is told that the session needs saving. */
static void announce_file(struct v3_component_handler** host) {
  struct v3_component_handler2** session = NULL;
  if ((*host)->query_interface(host, v3_component_handler2_iid, (void**)&session) == V3_OK) {
    (*session)->set_dirty(session, true);
    (*session)->unref(session);
  }
}

static void take_typed(Lane* lane, const Control* control, float plain) {
  lane->typed = plain;
  lane->shown = plain;
  /* A move within the host's rounding is none to the host, which need not pass it on. */
  if (to_exact(control, to_normalised(control, lane->heard), plain) == plain) {
    lane->heard = plain;
  }
}

/* The processor hears of a move from the host, as it does of any other. */
void announce_edit(Plugin* plugin, Edit edit, int32_t index, float plain) {
  struct v3_component_handler** host = plugin->handler;
  const Control* control = &plugin->type->controls[index];
  if (!host) {
    return;
  }
  switch (edit) {
  case EDIT_BEGIN:
    (*host)->begin_edit(host, control->id);
    break;
  case EDIT_PERFORM:
    take_typed(&plugin->shared->lanes[index], control, plain);
    (*host)->perform_edit(host, control->id, to_normalised(control, plain));
    break;
  case EDIT_END:
    (*host)->end_edit(host, control->id);
    break;
  case EDIT_FILE:
    announce_file(host);
    break;
  }
}

static void announce_each_control(Plugin* plugin) {
  struct v3_component_handler** host = plugin->handler;
  for (int32_t i = 0; host && i < preset_control(plugin->type); i++) {
    const Control* control = &plugin->type->controls[i];
    if (!(control->flags & (V3_PARAM_READ_ONLY | V3_PARAM_IS_BYPASS))) {
      const double place = to_normalised(control, plugin->shared->lanes[i].shown);
      (*host)->perform_edit(host, control->id, place);
    }
  }
  plugin->has_sent_edits = true;
}

/* Ardour 7.3 deadlocks on a restart while it loads a preset, so it is told of each control. */
void announce_preset(Plugin* plugin) {
  if (plugin->host_is_ardour) {
    announce_each_control(plugin);
  } else if (plugin->handler) {
    (*plugin->handler)->restart_component(plugin->handler, V3_RESTART_PARAM_VALUES_CHANGED);
  }
}

/* Ardour opens a session by choosing its last preset and then restoring the state. It plays the
 * preset's edits back with the next block, where they would undo the user's own. */
void announce_restored_state(Plugin* plugin) {
  if (plugin->has_sent_edits) {
    announce_each_control(plugin);
  }
}
