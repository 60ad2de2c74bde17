/* An LV2 host that plays Crowd in real time, and opens and closes its window when it is told to.
 *
 *   window_host LIBRARY PARENT_WINDOW RECORDING
 *
 * It obeys lines of standard input: open, close and census. The left channel goes to RECORDING, as
 * floats. It ends if it is ever sent SIGPIPE. */
#include "urid_map.h"

#include <dirent.h>
#include <dlfcn.h>
#include <lv2/instance-access/instance-access.h>
#include <lv2/ui/ui.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { RATE = 48000, FRAMES = 256, MOST = 256, IDLE_MS = 30 };
enum { FREEWHEEL_PORT = 4, LEFT_PORT = 6, SIZE_PORT = 8 };

static const LV2_Descriptor* type;
static LV2_Handle plugin;
static FILE* recording;
static atomic_bool playing = true;

static void ignore_write(LV2UI_Controller controller, uint32_t port, uint32_t bytes,
                         uint32_t protocol, const void* buffer) {
  (void)controller, (void)port, (void)bytes, (void)protocol, (void)buffer;
}

/* It claims to freewheel, so that nothing is shed on a busy machine. */
static void* play(void* unused) {
  float left[FRAMES];
  float freewheel = 1;
  float size = 4;
  type->connect_port(plugin, FREEWHEEL_PORT, &freewheel);
  type->connect_port(plugin, LEFT_PORT, left);
  type->connect_port(plugin, SIZE_PORT, &size);
  type->activate(plugin);
  while (playing) {
    type->run(plugin, FRAMES);
    fwrite(left, sizeof left, 1, recording);
    usleep(1000000L * FRAMES / RATE);
  }
  return unused;
}

static int count_entries(const char* folder) {
  DIR* entries = opendir(folder);
  int count = 0;
  while (readdir(entries)) {
    count++;
  }
  closedir(entries);
  return count;
}

static void obey(const LV2UI_Descriptor* window_type, const LV2_Feature* const* features) {
  const LV2UI_Idle_Interface* idling = window_type->extension_data(LV2_UI__idleInterface);
  LV2UI_Handle window = NULL;
  LV2UI_Widget widget = NULL;
  char line[MOST];
  for (;;) {
    if (poll(&(struct pollfd){.fd = STDIN_FILENO, .events = POLLIN}, 1, IDLE_MS) <= 0) {
      if (window) {
        idling->idle(window);
      }
    } else if (!fgets(line, sizeof line, stdin)) {
      return;
    } else if (strcmp(line, "open\n") == 0) {
      window = window_type->instantiate(window_type, type->URI, "", ignore_write, NULL, &widget,
                                        features);
      puts(window ? "opened" : "refused");
    } else if (strcmp(line, "close\n") == 0) {
      window_type->cleanup(window);
      window = NULL;
    } else {
      printf("%d files\n", count_entries("/proc/self/fd"));
    }
  }
}

int main(int count, char** arguments) {
  if (count != 4) {
    return 2;
  }
  setvbuf(stdin, NULL, _IONBF, 0);
  setvbuf(stdout, NULL, _IONBF, 0);
  signal(SIGPIPE, _exit);
  recording = fopen(arguments[3], "we");
  void* library = dlopen(arguments[1], RTLD_NOW);
  const LV2_Descriptor_Function list = dlsym(library, "lv2_descriptor");
  const LV2UI_DescriptorFunction list_windows = dlsym(library, "lv2ui_descriptor");
  for (uint32_t i = 0; strcmp((type = list(i))->URI, "urn:hubbub:crowd") != 0; i++) {
  }
  plugin = type->instantiate(type, RATE, "", (const LV2_Feature*[]){&URID_MAP, NULL});
  const LV2_Feature access = {LV2_INSTANCE_ACCESS_URI, plugin};
  const LV2_Feature parent = {LV2_UI__parent, (void*)strtoul(arguments[2], NULL, 0)};
  pthread_t thread;
  pthread_create(&thread, NULL, play, NULL);
  obey(list_windows(0), (const LV2_Feature*[]){&URID_MAP, &access, &parent, NULL});
  playing = false;
  pthread_join(thread, NULL);
  return fclose(recording);
}
