/* The least that an LV2 host can be: no worker, no log, and only audio ports connected.
 *
 *   bare_host LIBRARY URI FIRST_AUDIO_PORT AUDIO_PORTS BLOCKS
 *
 * It loads, plays and unloads the library three times, in real time on a thread with Ardour's
 * stack, and prints whether it allocated and sounded, and what became of the process. */
#include "java.h"
#include "urid_map.h"

#include <dlfcn.h>
#include <locale.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { RATE = 48000, FRAMES = 128, MOST = 256, STACK_BYTES = 512 << 10 };

static char** arguments;
static const HubbubJava* runtime;
static const LV2_Descriptor* type;
static float audio[MOST][FRAMES];

/* Java's own count for the calling thread. Only the first reading allocates. */
static long allocated_bytes(void) {
  static jobject threads;
  static jmethodID count;
  JNIEnv* java = runtime->enter();
  if (!threads) {
    const jclass factory = (*java)->FindClass(java, "java/lang/management/ManagementFactory");
    const jmethodID get = (*java)->GetStaticMethodID(java, factory, "getThreadMXBean",
                                                     "()Ljava/lang/management/ThreadMXBean;");
    threads = (*java)->NewGlobalRef(java, (*java)->CallStaticObjectMethod(java, factory, get));
    count = (*java)->GetMethodID(java, (*java)->GetObjectClass(java, threads),
                                 "getCurrentThreadAllocatedBytes", "()J");
    (*java)->CallLongMethod(java, threads, count);
  }
  return (*java)->CallLongMethod(java, threads, count);
}

static LV2_Handle start(void) {
  static const LV2_Feature* const features[] = {&URID_MAP, NULL};
  const LV2_Handle plugin = type->instantiate(type, RATE, "", features);
  if (!plugin) {
    puts("refused");
    exit(0);
  }
  for (int i = 0; i < atoi(arguments[4]); i++) {
    type->connect_port(plugin, atoi(arguments[3]) + i, audio[i]);
  }
  type->activate(plugin);
  return plugin;
}

static void* play(void* plugin) {
  const int blocks = atoi(arguments[5]);
  /* The first call attaches this thread to Java. */
  type->run(plugin, 0);
  const long bytes = allocated_bytes();
  bool sounded = false;
  for (int block = 0; block < blocks; block++) {
    type->run(plugin, FRAMES);
    sounded |= audio[0][0] != 0;
    nanosleep(&(struct timespec){0, 1000000000L * FRAMES / RATE}, NULL);
  }
  printf("%ld bytes allocated; %s\n", allocated_bytes() - bytes, sounded ? "sound" : "silence");
  return NULL;
}

static void load_play_and_unload(void) {
  void* library = dlopen(arguments[1], RTLD_NOW);
  const LV2_Descriptor_Function list = dlsym(library, "lv2_descriptor");
  runtime = dlsym(library, "hubbub_java_1");
  for (uint32_t i = 0; strcmp((type = list(i))->URI, arguments[2]) != 0; i++) {
  }
  const LV2_Handle plugin = start();
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, STACK_BYTES);
  pthread_t thread;
  pthread_create(&thread, &attributes, play, plugin);
  pthread_join(thread, NULL);
  type->cleanup(plugin);
  dlclose(library);
}

int main(int count, char** given) {
  if (count != 6) {
    return 2;
  }
  arguments = given;
  for (int round = 0; round < 3; round++) {
    load_play_and_unload();
  }
  printf("locale: %s\n", setlocale(LC_ALL, NULL));
  return 0;
}
