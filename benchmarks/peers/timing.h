#ifndef V2VFADE_TIMING_H
#define V2VFADE_TIMING_H

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <vector>

// Prints the nanoseconds an operation in the best of 24 rounds, after one round to warm up.
template <typename Round>
void PrintNanos(double operations, Round round) {
    std::vector<double> nanos;
    round();
    for (int i = 0; i < 24; ++i) {
        const auto start = std::chrono::steady_clock::now();
        round();
        const std::chrono::duration<double, std::nano> taken = std::chrono::steady_clock::now() - start;
        nanos.push_back(taken.count() / operations);
    }
    std::printf("%.2f\n", *std::min_element(nanos.begin(), nanos.end()));
}

#endif
