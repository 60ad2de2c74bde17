/* A host that watches what a plugin does to its process, and prints what it sees.
 *
 *   wary_host signals|locale|fork|freewheel URI
 *   wary_host stack URI KILOBYTES
 */
#include "bundle.h"
#include "host.h"

#include <glob.h>
#include <langinfo.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum { FRAMES = 128, BLOCKS = 400, PATIENCE_SECONDS = 60, OPEN_FILES = 512 };

int jack_set_freewheel(void* client, int on);

static const char* uri;
static atomic_bool opened;
static volatile sig_atomic_t heard;

static void* play(void* plugin) {
  bool sounded = false;
  for (int block = 0; block < BLOCKS; block++) {
    host_run(plugin);
    sounded |= host_peak(plugin) > 0;
  }
  puts(sounded ? "sound" : "silence");
  return NULL;
}

static void hear(int number) { heard = number; }

static void overhear(int number) { (void)number; }

/* Else a write to a pipe whose reader has gone would end a host that leaves SIGPIPE as it is. */
static bool other_threads_block(int number) {
  glob_t threads;
  glob("/proc/self/task/*/status", 0, NULL, &threads);
  size_t blocking = 0;
  for (size_t i = 0; i < threads.gl_pathc; i++) {
    FILE* status = fopen(threads.gl_pathv[i], "r");
    char line[256];
    /* A thread that has just ended takes no signal. */
    unsigned long mask = ~0UL;
    while (status && fgets(line, sizeof line, status) && sscanf(line, "SigBlk: %lx", &mask) != 1) {
    }
    blocking += (mask >> (number - 1)) & 1;
  }
  return blocking == threads.gl_pathc - 1;
}

/* As before Java opens a window, or runs ffmpeg. */
static void prepare_java_for_children(void) {
  JNIEnv* java = find_runtime()->enter();
  if (!(*java)->FindClass(java, "java/lang/ProcessImpl")) {
    puts("Java starts its children in another way");
  }
}

static void watch_signals(void) {
  struct rlimit files;
  getrlimit(RLIMIT_NOFILE, &files);
  setrlimit(RLIMIT_NOFILE, &(struct rlimit){OPEN_FILES, files.rlim_max});
  signal(SIGCHLD, overhear);
  signal(SIGUSR2, hear);
  signal(SIGXFSZ, SIG_IGN);
  signal(SIGPIPE, SIG_DFL);
  sigset_t blocked;
  sigemptyset(&blocked);
  sigaddset(&blocked, SIGUSR2);
  pthread_sigmask(SIG_BLOCK, &blocked, NULL);
  play(host_open(uri, FRAMES));
  prepare_java_for_children();
  getrlimit(RLIMIT_NOFILE, &files);
  printf("the limit on open files is %s\n", files.rlim_cur == OPEN_FILES ? "the host's" : "raised");
  printf("SIGCHLD is %s\n", signal(SIGCHLD, SIG_DFL) == overhear ? "the host's" : "taken");
  printf("SIGXFSZ is %s\n", signal(SIGXFSZ, SIG_IGN) == SIG_IGN ? "the host's" : "taken");
  printf("SIGPIPE is %s\n", signal(SIGPIPE, SIG_DFL) == SIG_DFL ? "the host's" : "taken");
  /* It must wait for this thread, since the host has let no other take it. */
  kill(getpid(), SIGUSR2);
  usleep(100000);
  const bool waited = !heard;
  pthread_sigmask(SIG_UNBLOCK, &blocked, NULL);
  printf("SIGUSR2 is %s\n", waited && heard == SIGUSR2 ? "the host's" : "taken");
  const bool deaf = other_threads_block(SIGPIPE) && other_threads_block(SIGXFSZ);
  printf("Java's threads %s SIGPIPE and SIGXFSZ\n", deaf ? "block" : "take");
}

static void* open_plugin(void* unused) {
  host_open(uri, FRAMES);
  opened = true;
  return unused;
}

/* The host never sets a locale, so its characters have one byte whatever the environment says. */
static void watch_locale(void) {
  pthread_t thread;
  pthread_create(&thread, NULL, open_plugin, NULL);
  bool changed = false;
  while (!opened) {
    changed |= strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
    usleep(200);
  }
  puts(changed ? "the locale changed" : "the locale stayed");
}

static void play_on_stack(size_t bytes) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, bytes);
  pthread_t thread;
  pthread_create(&thread, &attributes, play, host_open(uri, FRAMES));
  pthread_join(thread, NULL);
}

static void open_after_fork(void) {
  Hosted* inherited = host_open(uri, FRAMES);
  if (fork() == 0) {
    alarm(PATIENCE_SECONDS);
    play(inherited);
    host_close(inherited);
    play(host_open(uri, FRAMES));
    exit(0);
  }
  int status = 0;
  wait(&status);
  puts(WIFEXITED(status) ? "the child ended" : "the child hung");
  play(inherited);
}

/* Prints the first block's peak after each call, as Qtractor makes them: with no block between. */
static void export_through_jack(void) {
  Hosted* hosted = host_open(uri, FRAMES);
  void* const clients[] = {NULL, hosted, hosted};
  for (size_t i = 0; i < sizeof clients / sizeof *clients; i++) {
    jack_set_freewheel(clients[i], true);
    host_run(hosted);
    printf("%.9g\n", host_peak(hosted));
    host_run(hosted);
    jack_set_freewheel(clients[i], false);
  }
}

int main(int count, char** arguments) {
  if (count < 3) {
    return 2;
  }
  setlinebuf(stdout);
  uri = arguments[2];
  host_start();
  if (strcmp(arguments[1], "signals") == 0) {
    watch_signals();
  } else if (strcmp(arguments[1], "locale") == 0) {
    watch_locale();
  } else if (strcmp(arguments[1], "fork") == 0) {
    open_after_fork();
  } else if (strcmp(arguments[1], "freewheel") == 0) {
    export_through_jack();
  } else {
    play_on_stack((size_t)atoi(arguments[3]) << 10);
  }
  return 0;
}
