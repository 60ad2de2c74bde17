/* A host in which a crash handler is installed after Java has started.
 *
 *   crash_host csound|sigaction|signal|alias|table|unseen|unseen-restoring  idle|playing  PLUGIN...
 *
 * It opens the first plugin, and installs the handler: at once, or at some moment while that plugin
 * plays, Java collects without pause, and the other plugins come and go. When all have been opened
 * since, it prints "survived" and really crashes. An unseen handler is installed through an address
 * of sigaction that was taken before Java started. One from a table is for one use, and has a
 * stack of its own. */
#include "bundle.h"
#include "host.h"

#include <dlfcn.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

enum { FRAMES = 128, COLLECTIONS = 10, LATEST_MICROSECONDS = 300000, SIGNAL_STACK_BYTES = 32768 };

static void* volatile NOWHERE = (void*)64;

typedef int (*Sigaction)(int, const struct sigaction*, struct sigaction*);

static volatile Sigaction early_sigaction;
static volatile Sigaction linked_sigaction = sigaction;
static struct sigaction found;
static const HubbubJava* runtime;
static const char* handler;
static atomic_int collections;
static atomic_bool installed;

static void say(const char* line) { (void)!write(STDOUT_FILENO, line, strlen(line)); }

static void report_first(int number) {
  say("the host's own handler\n");
  signal(number, SIG_DFL);
}

static void report_and_call_back(int number, siginfo_t* info, void* context) {
  say(info->si_addr == NOWHERE ? "reported\n" : "reported another fault\n");
  if (found.sa_flags & SA_SIGINFO) {
    found.sa_sigaction(number, info, context);
  } else {
    found.sa_handler(number);
  }
}

/* As Breakpad does: the instruction faults again, into the handler that was put back. */
static void report_and_restore(int number) {
  say("reported\n");
  early_sigaction(number, &found, NULL);
}

static void report_and_signal(int number) {
  say("reported\n");
  signal(number, found.sa_handler);
}

static void report_once(int number) {
  stack_t stack;
  sigaltstack(NULL, &stack);
  sigset_t blocked;
  pthread_sigmask(SIG_BLOCK, NULL, &blocked);
  const bool as_asked = (stack.ss_flags & SS_ONSTACK) && sigismember(&blocked, number) &&
                        sigismember(&blocked, SIGUSR1) && !sigismember(&blocked, SIGUSR2);
  say(as_asked ? "reported\n" : "reported with the wrong stack or mask\n");
  struct sigaction present;
  sigaction(number, &found, &present);
  say(present.sa_handler == SIG_DFL ? "" : "the handler was not reset\n");
}

static void give_signal_stack(void) {
  sigaltstack(&(stack_t){.ss_sp = malloc(SIGNAL_STACK_BYTES), .ss_size = SIGNAL_STACK_BYTES}, NULL);
}

static void install_from_table(void) {
  struct sigaction once = {.sa_handler = report_once, .sa_flags = SA_ONSTACK | SA_RESETHAND};
  sigaddset(&once.sa_mask, SIGUSR1);
  linked_sigaction(SIGSEGV, &once, &found);
}

static void start_csound(void) {
  void* (*create)(void*) = dlsym(dlopen("libcsound64.so.6.0", RTLD_NOW), "csoundCreate");
  create(NULL);
}

static sighandler_t in_the_kernel(void) {
  struct sigaction present;
  early_sigaction(SIGSEGV, NULL, &present);
  return present.sa_handler;
}

static void install(void) {
  const sighandler_t javas = in_the_kernel();
  const struct sigaction calling = {.sa_sigaction = report_and_call_back, .sa_flags = SA_SIGINFO};
  if (strcmp(handler, "csound") == 0) {
    start_csound();
  } else if (strcmp(handler, "sigaction") == 0) {
    sigaction(SIGSEGV, &calling, &found);
  } else if (strcmp(handler, "signal") == 0) {
    found.sa_handler = signal(SIGSEGV, report_and_signal);
  } else if (strcmp(handler, "alias") == 0) {
    found.sa_handler = ssignal(SIGSEGV, report_and_signal);
  } else if (strcmp(handler, "table") == 0) {
    install_from_table();
  } else if (strcmp(handler, "unseen") == 0) {
    early_sigaction(SIGSEGV, &calling, &found);
  } else {
    early_sigaction(SIGSEGV, &(struct sigaction){.sa_handler = report_and_restore}, &found);
  }
  if (!strstr(handler, "unseen") && in_the_kernel() != javas) {
    say("Java lost its faults\n");
  }
  installed = true;
}

static void* install_later(void* unused) {
  srand((unsigned)getpid());
  usleep((useconds_t)(rand() % LATEST_MICROSECONDS));
  install();
  return unused;
}

static void* play(void* plugin) {
  give_signal_stack();
  for (;;) {
    host_run(plugin);
  }
  return NULL;
}

static void* collect(void* unused) {
  JNIEnv* java = runtime->enter();
  const jclass system = (*java)->FindClass(java, "java/lang/System");
  const jmethodID gc = (*java)->GetStaticMethodID(java, system, "gc", "()V");
  for (;;) {
    (*java)->CallStaticVoidMethod(java, system, gc);
    collections++;
  }
  return unused;
}

static void open_and_close(char** plugins) {
  for (; *plugins; plugins++) {
    host_close(host_open(*plugins, FRAMES));
  }
}

int main(int count, char** arguments) {
  if (count < 5) {
    return 2;
  }
  setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
  handler = arguments[1];
  early_sigaction = sigaction;
  signal(SIGSEGV, report_first);
  give_signal_stack();
  host_start();
  Hosted* first = host_open(arguments[3], FRAMES);
  runtime = find_runtime();
  pthread_t thread;
  if (strcmp(arguments[2], "idle") == 0) {
    install();
    open_and_close(arguments + 4);
  } else {
    pthread_create(&thread, NULL, install_later, NULL);
  }
  pthread_create(&thread, NULL, play, first);
  pthread_create(&thread, NULL, collect, NULL);
  while (!installed) {
    open_and_close(arguments + 4);
  }
  for (collections = 0; collections < COLLECTIONS;) {
    open_and_close(arguments + 4);
  }
  say("survived\n");
  *(volatile int*)NOWHERE = 0;
  return 0;
}
