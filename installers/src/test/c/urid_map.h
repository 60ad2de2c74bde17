/* The URID map of the hosts that load the plugin without lilv. */
#pragma once

#include <lv2/core/lv2.h>
#include <lv2/urid/urid.h>
#include <string.h>

enum { MOST_URIS = 256 };

static LV2_URID map_uri(LV2_URID_Map_Handle handle, const char* uri) {
  static char* known[MOST_URIS];
  LV2_URID number = 1;
  while (known[number] && strcmp(known[number], uri) != 0) {
    number++;
  }
  known[number] = known[number] ? known[number] : strdup(uri);
  (void)handle;
  return number;
}

static const LV2_Feature URID_MAP = {LV2_URID__map, &(LV2_URID_Map){NULL, map_uri}};
