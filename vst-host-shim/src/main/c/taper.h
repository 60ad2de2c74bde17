/* Between a control's own values and the host's, which run from 0 to 1. Any thread. */
#pragma once

#include "catalogue.h"

int32_t step_count(const Control* control);
double to_plain(const Control* control, double normalised);

/* As to_plain, but the typed value stands in for the one that it rounds to in a host. */
float to_exact(const Control* control, double normalised, float typed);

double to_normalised(const Control* control, double plain);
