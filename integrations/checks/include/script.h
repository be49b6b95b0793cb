// What the checks ask of a host, and what it answers. Script.java and Transcript.java are the other side.
#ifndef V2VFADE_SCRIPT_H
#define V2VFADE_SCRIPT_H

#include <malloc.h>

#include <cinttypes>
#include <cstdio>
#include <fstream>
#include <iomanip>
#include <iostream>
#include <locale>
#include <sstream>
#include <string>

namespace script {

// One line: "enter", "move", "leave", "send" or "memory", in order of time.
struct Command {
    int64_t nanos = 0;
    std::string verb;
    int vehicle = 0;
    double x = 0;
    double y = 0;
    double vx = 0;
    double vy = 0;
};

inline bool Read(std::istream& file, Command& c) {
    return static_cast<bool>(file >> c.nanos >> c.verb >> c.vehicle >> c.x >> c.y >> c.vx >> c.vy);
}

// Prints one answer, with a mark that tells it from the host's own output.
template <typename... Values>
void Say(const char* what, Values... values) {
    std::ostringstream line;
    line.imbue(std::locale::classic());
    line << std::setprecision(17) << "\n@" << what;
    ((line << ' ' << values), ...);
    std::cout << line.str() << '\n';
}

inline void SayMemory() {
    const struct mallinfo2 heap = mallinfo2();
    Say("memory", heap.uordblks + heap.hblkhd);
}

}  // namespace script

#endif
