/* Knows an export from its first block, in hosts that do not drive the freewheel port. */
#pragma once

#include <stdbool.h>
#include <sys/types.h>

typedef enum { LIVE, EXPORT_BEGINS, EXPORT_GOES_ON } Export;

/* One for each instance. */
typedef struct {
  /* In ffmpeg, the thread that made the instance; else 0. */
  pid_t patient_thread;
  unsigned last_freewheel;
} ExportWatch;

/* Call it from instantiate. */
ExportWatch watch_for_exports(bool host_has_worker);

/* Call it once in each run. It never waits. */
Export export_of_block(ExportWatch* watch);
