#ifndef V2VFADE_TIMING_H
#define V2VFADE_TIMING_H

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <vector>

// Prints the median nanoseconds an operation over seven rounds, after one round to warm up.
template <typename Round>
void PrintNanos(double operations, Round round) {
    std::vector<double> nanos;
    round();
    for (int i = 0; i < 7; ++i) {
        const auto start = std::chrono::steady_clock::now();
        round();
        const std::chrono::duration<double, std::nano> taken = std::chrono::steady_clock::now() - start;
        nanos.push_back(taken.count() / operations);
    }
    std::sort(nanos.begin(), nanos.end());
    std::printf("%.2f\n", nanos[3]);
}

#endif
