/* Sends offsets through the VST3 shim's taper and three kinds of host.
 *
 *   offset_sweep RANGE LIMIT
 *
 * Of offsets up to LIMIT seconds either way, it prints the worst error of the whole seconds, of all
 * that are set in the host, and of all that are typed in the window. */
#include "taper.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { STEPS = 100003 };

static Control offset = {.taper = CUBIC};

static double error_of(float seconds, float typed) {
  const double as_double = to_normalised(&offset, seconds);
  const double as_float = (float)as_double;
  /* Ardour keeps the plain value, and makes the place from that again. */
  const double as_plain = (float)to_normalised(&offset, (float)to_plain(&offset, as_float));
  const double places[] = {as_double, as_float, as_plain};
  double worst = 0;
  for (size_t i = 0; i < sizeof places / sizeof *places; i++) {
    worst = fmax(worst, fabs(to_exact(&offset, places[i], typed) - seconds));
  }
  return worst;
}

int main(int count, char** arguments) {
  if (count != 3) {
    return 2;
  }
  offset.maximum = atof(arguments[1]);
  offset.minimum = -offset.maximum;
  const int limit = atoi(arguments[2]);
  double whole = 0;
  for (int seconds = -limit; seconds <= limit; seconds++) {
    whole = fmax(whole, error_of((float)seconds, 0));
  }
  double in_host = 0;
  double in_window = 0;
  for (int step = -STEPS; step <= STEPS; step++) {
    const float seconds = (float)((double)limit * step / STEPS);
    in_host = fmax(in_host, error_of(seconds, 0));
    in_window = fmax(in_window, error_of(seconds, seconds));
  }
  printf("%g %g %g\n", whole, in_host, in_window);
  return 0;
}
