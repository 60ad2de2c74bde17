#include "taper.h"

#include <float.h>
#include <math.h>

static double clamp(double value, double low, double high) { return fmin(fmax(value, low), high); }

int32_t step_count(const Control* control) {
  return control->taper == STEPPED ? (int32_t)(control->maximum - control->minimum) : 0;
}

static double along_curve(const Control* control, double place) {
  switch (control->taper) {
  case LOGARITHMIC:
    return control->minimum * pow(control->maximum / control->minimum, place);
  case CUBIC:
    return control->maximum * pow(2 * place - 1, 3);
  default:
    return control->minimum + (control->maximum - control->minimum) * place;
  }
}

/* Hosts keep the place as a float. Dropping the digits that it cannot carry gives back the number
 * that the user typed, so the take is the one that the same settings give anywhere else. */
static double shortest_value(const Control* control, double place) {
  const double value = along_curve(control, place);
  const double doubt = fabs(along_curve(control, place + FLT_EPSILON / 2) - value);
  const double grid = pow(10, ceil(log10(doubt)));
  /* Adding zero turns a negative zero into a plain one. */
  return grid > 0 ? round(value / grid) * grid + 0.0 : value;
}

double to_plain(const Control* control, double normalised) {
  const double place = clamp(normalised, 0, 1);
  const double plain = control->taper == STEPPED
                           ? control->minimum + floor(place * (step_count(control) + 1))
                           : shortest_value(control, place);
  return clamp(plain, control->minimum, control->maximum);
}

double to_normalised(const Control* control, double plain) {
  const double value = clamp(plain, control->minimum, control->maximum);
  const double range = control->maximum - control->minimum;
  switch (control->taper) {
  case LOGARITHMIC:
    return log(value / control->minimum) / log(control->maximum / control->minimum);
  case CUBIC:
    return (cbrt(value / control->maximum) + 1) / 2;
  case STEPPED:
    return range > 0 ? round(value - control->minimum) / range : 0;
  default:
    return (value - control->minimum) / range;
  }
}

static double through_host(const Control* control, double plain) {
  return to_plain(control, (float)to_normalised(control, (float)plain));
}

/* Only a cubic taper's range is so wide that its rounding is heard. */
float to_exact(const Control* control, double normalised, float typed) {
  const double plain = to_plain(control, normalised);
  if (control->taper != CUBIC) {
    return (float)plain;
  }
  /* A host keeps a double or a float. Ardour keeps the plain value, and so rounds it again. */
  const double rounded = through_host(control, typed);
  const bool stands_in = plain == to_plain(control, to_normalised(control, typed)) ||
                         plain == rounded || plain == through_host(control, rounded);
  return stands_in ? typed : (float)plain;
}
