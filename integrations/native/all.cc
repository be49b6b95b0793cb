// The whole library as one C++ file, for the builds of simulators, which compile no C.
#include "src/exact.h"

// NOLINTBEGIN(bugprone-suspicious-include)
#include "src/angles.c"
#include "src/cascade.c"
#include "src/channel.c"
#include "src/double-ring.c"
#include "src/failure.c"
#include "src/fleet.c"
#include "src/matrix.c"
#include "src/model.c"
#include "src/multipath.c"
#include "src/parameters.c"
#include "src/profile.c"
#include "src/track.c"
// NOLINTEND(bugprone-suspicious-include)
