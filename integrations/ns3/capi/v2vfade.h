/* The path that the header was first released at. This is no symbolic link, since not every checkout has those. */
#include "../../native/include/v2vfade.h"
