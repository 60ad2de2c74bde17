#include "isolation.h"

#include "crashes.h"
#include "linkage.h"

#include <dlfcn.h>
#include <limits.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Java's profiler suspends threads with SIGUSR2, unless this variable names another signal. */
static const char SUSPEND_VARIABLE[] = "_JAVA_SR_SIGNUM";

/* The real-time signal below the one that Java's file channels use. */
static char SUSPEND_SIGNAL[] = "61";

/* If not, Java installs its own handler, as a user who has preloaded the JDK's libjsig needs. */
static bool faults_are_shared;

static char* java_getenv(const char* name) {
  char* value = getenv(name);
  return !value && strcmp(name, SUSPEND_VARIABLE) == 0 ? SUSPEND_SIGNAL : value;
}

/* Java takes these only to ignore them. A host may need SIGCHLD to learn that a child has ended. */
static bool is_ignored_by_java(int number) {
  return number == SIGPIPE || number == SIGXFSZ || number == SIGCHLD;
}

static int java_sigaction(int number, const struct sigaction* wanted, struct sigaction* old) {
  const bool withheld = is_fault(number) ? faults_are_shared : is_ignored_by_java(number);
  if (!withheld) {
    return sigaction(number, wanted, old);
  }
  if (old) {
    *old = (struct sigaction){.sa_handler = SIG_DFL};
  }
  return 0;
}

/* A write that fails on one of Java's own threads must throw, and not signal the host. */
static int java_pthread_create(pthread_t* thread, const pthread_attr_t* attributes,
                               void* (*body)(void*), void* argument) {
  sigset_t failed_writes;
  sigemptyset(&failed_writes);
  sigaddset(&failed_writes, SIGPIPE);
  sigaddset(&failed_writes, SIGXFSZ);
  sigset_t before;
  pthread_sigmask(SIG_BLOCK, &failed_writes, &before);
  const int error = pthread_create(thread, attributes, body, argument);
  pthread_sigmask(SIG_SETMASK, &before, NULL);
  return error;
}

/* Java would set the user's locale, which could make the host write its numbers with commas. */
static char* java_setlocale(int category, const char* name) {
  (void)category, (void)name;
  static char plain[] = "C.UTF-8";
  return plain;
}

/* Java finds it loaded when it comes to load it. */
static void* open_base_library(void* java_library) {
  char folder[PATH_MAX];
  char* path = NULL;
  if (dlinfo(java_library, RTLD_DI_ORIGIN, folder) != 0 ||
      asprintf(&path, "%s/../libjava.so", folder) < 0) {
    return NULL;
  }
  void* library = dlopen(path, RTLD_LAZY);
  free(path);
  return library;
}

void isolate(void* java_library) {
  const bool has_libjsig = dlsym(RTLD_DEFAULT, "JVM_begin_signal_setting");
  faults_are_shared = !has_libjsig && share_faults_with(java_library);
  redirect_in(java_library, "sigaction", java_sigaction);
  redirect_in(java_library, "getenv", java_getenv);
  redirect_in(java_library, "pthread_create", java_pthread_create);
  void* base_library = open_base_library(java_library);
  redirect_in(base_library, "sigaction", java_sigaction);
  redirect_in(base_library, "setlocale", java_setlocale);
}
