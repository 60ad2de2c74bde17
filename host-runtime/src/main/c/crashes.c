#include "crashes.h"

#include "linkage.h"

#include <dlfcn.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <ucontext.h>
#include <unistd.h>

enum { LEVELS = 8, COPIES = 16 };

typedef void (*Handler)(int, siginfo_t*, void*);

/* What the host wants done about a signal. A handler may read it at any moment, so each change is
 * written to a fresh copy. */
typedef struct {
  struct sigaction copies[COPIES];
  atomic_uint changes;
  _Atomic(const struct sigaction*) present;
} HostAction;

/* A handler that was installed behind our back has found one of ours, and may call it or put it
 * back. So it gets a new level, with a handler of its own, and the one that it found goes on
 * meaning what it meant. A chain of them then ends, where a single handler would loop. */
static struct {
  HostAction actions[LEVELS];
  atomic_int level;
} faults[SIGSEGV + 1];

static int (*offer_to_java)(int number, siginfo_t* info, void* context, int abort_if_unknown);
static int (*real_sigaction)(int, const struct sigaction*, struct sigaction*);
static sighandler_t (*real_signal)(int, sighandler_t);
static sighandler_t (*real_sysv_signal)(int, sighandler_t);
static _Atomic pid_t process;

bool is_fault(int number) {
  return number == SIGSEGV || number == SIGBUS || number == SIGFPE || number == SIGILL;
}

/* By kill or raise, and not by an instruction. */
static bool was_sent(const siginfo_t* info) { return info->si_code <= 0; }

static const struct sigaction* exchange(HostAction* action, const struct sigaction* wanted) {
  struct sigaction* copy = &action->copies[action->changes++ % COPIES];
  *copy = *wanted;
  return atomic_exchange(&action->present, copy);
}

/* Does what the kernel would have done, had the host's action been installed. */
static void deliver(HostAction* host, int number, siginfo_t* info, ucontext_t* context) {
  static const struct sigaction DEFAULT = {.sa_handler = SIG_DFL};
  const struct sigaction action = *host->present;
  if (action.sa_handler == SIG_IGN && info && was_sent(info)) {
    return;
  }
  if (context) {
    sigset_t blocked;
    sigorset(&blocked, &context->uc_sigmask, &action.sa_mask);
    if (!(action.sa_flags & SA_NODEFER)) {
      sigaddset(&blocked, number);
    }
    pthread_sigmask(SIG_SETMASK, &blocked, NULL);
  }
  if (action.sa_handler == SIG_DFL || action.sa_handler == SIG_IGN) {
    /* So that no other thread reclaims the signal before it has ended the process. */
    process = 0;
    real_sigaction(number, &DEFAULT, NULL);
    raise(number);
    return;
  }
  if (action.sa_flags & SA_RESETHAND) {
    exchange(host, &DEFAULT);
  }
  if (action.sa_flags & SA_SIGINFO) {
    action.sa_sigaction(number, info, context);
  } else {
    action.sa_handler(number);
  }
}

static void handle(int level, int number, siginfo_t* info, void* context) {
  const bool raised_by_code = info && context && !was_sent(info);
  if (!raised_by_code || !offer_to_java(number, info, context, false)) {
    deliver(&faults[number].actions[level], number, info, context);
  }
}

#define FOR_EACH_LEVEL(DO) DO(0) DO(1) DO(2) DO(3) DO(4) DO(5) DO(6) DO(7)
#define DEFINE_HANDLER(level)                                                                      \
  static void handle_##level(int number, siginfo_t* info, void* context) {                         \
    handle(level, number, info, context);                                                          \
  }
#define NAME_HANDLER(level) handle_##level,

FOR_EACH_LEVEL(DEFINE_HANDLER)
static const Handler HANDLERS[LEVELS] = {FOR_EACH_LEVEL(NAME_HANDLER)};

/* Returns -1 for a handler that is not ours. */
static int level_of(const struct sigaction* action) {
  int level = LEVELS - 1;
  while (level >= 0 && action->sa_sigaction != HANDLERS[level]) {
    level--;
  }
  return level;
}

static void install(int number, int level) {
  /* A reporter needs its own stack to report that the thread's has overflowed. */
  const int stack = faults[number].actions[level].present->sa_flags & SA_ONSTACK;
  struct sigaction ours = {.sa_sigaction = HANDLERS[level],
                           .sa_flags = SA_SIGINFO | SA_RESTART | stack};
  sigfillset(&ours.sa_mask);
  faults[number].level = level;
  real_sigaction(number, &ours, NULL);
}

static void reclaim(int number) {
  struct sigaction found;
  real_sigaction(number, NULL, &found);
  int level = level_of(&found);
  if (level < 0) {
    level = faults[number].level < LEVELS - 1 ? faults[number].level + 1 : LEVELS - 1;
    exchange(&faults[number].actions[level], &found);
  }
  install(number, level);
}

static void reclaim_all(void) {
  static atomic_flag under_way = ATOMIC_FLAG_INIT;
  if (atomic_flag_test_and_set(&under_way)) {
    return;
  }
  for (int number = 1; number <= SIGSEGV; number++) {
    if (is_fault(number)) {
      reclaim(number);
    }
  }
  atomic_flag_clear(&under_way);
}

void reclaim_faults(void) {
  struct sigaction found;
  if (process && real_sigaction(SIGSEGV, NULL, &found) == 0 &&
      (level_of(&found) != faults[SIGSEGV].level || !(found.sa_flags & SA_SIGINFO))) {
    reclaim_all();
  }
}

/* A child of vfork shares our memory, and resets its handlers before it runs its program. */
static bool is_shared(int number) { return is_fault(number) && getpid() == process; }

static int chaining_sigaction(int number, const struct sigaction* wanted, struct sigaction* old) {
  if (!is_shared(number)) {
    return real_sigaction(number, wanted, old);
  }
  reclaim_all();
  int level = faults[number].level;
  HostAction* host = &faults[number].actions[level];
  const struct sigaction* before = host->present;
  if (wanted && level_of(wanted) >= 0) {
    level = level_of(wanted);
  } else if (wanted) {
    before = exchange(host, wanted);
  }
  install(number, level);
  if (old) {
    *old = *before;
  }
  return 0;
}

static sighandler_t chain(int number, sighandler_t handler, int flags) {
  struct sigaction old;
  chaining_sigaction(number, &(struct sigaction){.sa_handler = handler, .sa_flags = flags}, &old);
  return old.sa_handler;
}

static sighandler_t chaining_signal(int number, sighandler_t handler) {
  return is_shared(number) ? chain(number, handler, SA_RESTART) : real_signal(number, handler);
}

/* What signal becomes in a program that is compiled as strict ISO C. */
static sighandler_t chaining_sysv_signal(int number, sighandler_t handler) {
  return is_shared(number) ? chain(number, handler, SA_RESETHAND | SA_NODEFER)
                           : real_sysv_signal(number, handler);
}

bool share_faults_with(void* java_library) {
  offer_to_java = dlsym(java_library, "JVM_handle_linux_signal");
  if (!offer_to_java) {
    return false;
  }
  real_sigaction = in_c_library("sigaction");
  real_signal = in_c_library("signal");
  real_sysv_signal = in_c_library("__sysv_signal");
  for (int number = 1; number <= SIGSEGV; number++) {
    faults[number].level = -1;
  }
  reclaim_all();
  process = getpid();
  redirect_everywhere("sigaction", chaining_sigaction);
  redirect_everywhere("signal", chaining_signal);
  redirect_everywhere("__sysv_signal", chaining_sysv_signal);
  return true;
}
