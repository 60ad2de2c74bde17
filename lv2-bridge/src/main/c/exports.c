#include "exports.h"

#include "linkage.h"

#include <dlfcn.h>
#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <unistd.h>

static int (*real_set_freewheel)(void* client, int on);

/* Counts the times that the host has had JACK freewheel. 0 while JACK keeps time. */
static atomic_uint present_freewheel;

/* Noted first: the export's blocks come before JACK answers, and so do the live ones after it. */
static int noting_set_freewheel(void* client, int on) {
  static atomic_uint count;
  present_freewheel = on ? ++count : 0;
  const int error = real_set_freewheel(client, on);
  if (error) {
    present_freewheel = 0;
  }
  return error;
}

/* Qtractor tells only JACK of an export. The thread's scheduling would not do as a sign: it may
 * never have been real-time, and Qtractor runs no plugin before it plays or exports. */
static void listen_to_jack(void) {
  void* jack = dlopen("libjack.so.0", RTLD_LAZY | RTLD_NOLOAD);
  real_set_freewheel = jack ? dlsym(jack, "jack_set_freewheel") : NULL;
  if (real_set_freewheel) {
    redirect_in(dlopen(NULL, RTLD_LAZY), "jack_set_freewheel", noting_set_freewheel);
  }
}

ExportWatch watch_for_exports(bool host_has_worker) {
  static pthread_once_t listening = PTHREAD_ONCE_INIT;
  pthread_once(&listening, listen_to_jack);
  /* A small live host may have no worker either, and must never be kept waiting. */
  const bool is_ffmpeg = !host_has_worker && dlsym(RTLD_DEFAULT, "avfilter_version");
  return (ExportWatch){.patient_thread = is_ffmpeg ? gettid() : 0};
}

static bool is_real_time(void) {
  const int policy = sched_getscheduler(0) & ~SCHED_RESET_ON_FORK;
  return policy != SCHED_OTHER && policy != SCHED_BATCH && policy != SCHED_IDLE;
}

/* A thread that has sat through instantiate has no deadline. */
static bool is_patient(const ExportWatch* watch) {
  return watch->patient_thread && watch->patient_thread == gettid() && !is_real_time();
}

Export export_of_block(ExportWatch* watch) {
  const unsigned freewheel = present_freewheel;
  const bool is_new = freewheel != watch->last_freewheel;
  watch->last_freewheel = freewheel;
  if (freewheel) {
    return is_new ? EXPORT_BEGINS : EXPORT_GOES_ON;
  }
  return is_patient(watch) ? EXPORT_GOES_ON : LIVE;
}
