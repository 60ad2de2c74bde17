/* Shares the signals of a crash between Java and the host.
 *
 * Java raises them in normal running: it stops a thread for the collector by making it fault. So
 * Java must see each fault first, whatever handler is installed later, and that handler must get
 * every fault that is not Java's. */
#pragma once

#include <stdbool.h>

/* SIGSEGV, SIGBUS, SIGFPE or SIGILL. */
bool is_fault(int number);

/* Call it once, with the handle of libjvm.so, before Java starts. From then on sigaction and signal
 * put a handler behind Java's, as they do under the JDK's libjsig, which a plugin cannot preload.
 * Returns false, having changed nothing, if this Java cannot be handed its faults. */
bool share_faults_with(void* java_library);

/* Steps back in front of a handler that was installed in some other way. Any thread: it costs one
 * system call and never waits. */
void reclaim_faults(void);
