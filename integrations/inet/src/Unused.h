// Warns if this library is loaded and its path loss is not used. There is then no module of ours to say so.
#ifndef V2VFADE_INET_UNUSED_H
#define V2VFADE_INET_UNUSED_H

namespace v2vfade {

void notePathLossInUse();

}  // namespace v2vfade

#endif
