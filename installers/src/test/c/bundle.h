/* The way into the plugins' Java, for the hosts that find them on LV2_PATH. */
#pragma once

#include "java.h"

#include <dlfcn.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

static const HubbubJava* find_runtime(void) {
  char path[PATH_MAX];
  snprintf(path, sizeof path, "%s/hubbub.lv2/hubbub.so", getenv("LV2_PATH"));
  return dlsym(dlopen(path, RTLD_NOW), "hubbub_java_1");
}
