#pragma once

// For programs that include it from here.
#include "ui/plots/plot_style.h"
