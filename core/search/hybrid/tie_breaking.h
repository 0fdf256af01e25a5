#pragma once

#include <functional>

#include "core/search/local/search_space.h"
#include "core/search/run.h"

namespace millrace {

/// Makes a run under an objective end by looking for a plan that meets it as well with less lateness, and
/// then with less setup time. It does nothing where those cannot differ. `space` is asked only when it is
/// needed.
void breakTiesAtTheEnd(Run& run, std::function<const SearchSpace&()> space, Random& random);

}  // namespace millrace
