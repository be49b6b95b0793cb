/* The only source of randomness, as in the plugin's LinkHash. */
#ifndef V2VFADE_HASH_H
#define V2VFADE_HASH_H

#include <stdint.h>
#include <string.h>

/* An independent key for each purpose: that output of a SplitMix64 stream that starts at the key. */
static inline uint64_t derive(uint64_t key, uint64_t purpose) {
    uint64_t z = key + (purpose + 1) * 0x9E3779B97F4A7C15U;
    z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9U;
    z = (z ^ (z >> 27)) * 0x94D049BB133111EBU;
    return z ^ (z >> 31);
}

/* An id's place in a table whose size, a power of two, is one more than the mask. Every bit of the id counts. */
static inline size_t place_in_table(int64_t id, size_t mask) {
    return (size_t)derive((uint64_t)id, 0) & mask;
}

/* Uniform on [-1/2, 1/2), from a key's lower half. */
static inline double lower_turns(uint64_t key) {
    return (int32_t)(uint32_t)key / 4294967296.0;
}

static inline double upper_turns(uint64_t key) {
    return lower_turns(key >> 32);
}

/* Uniform on [1, 2), from a key's upper 52 bits. */
static inline double one_to_two(uint64_t key) {
    const uint64_t bits = 0x3FF0000000000000U | key >> 12;
    double value = 0;
    memcpy(&value, &bits, sizeof value);
    return value;
}

#endif
