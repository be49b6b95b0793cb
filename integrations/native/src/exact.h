/*
 * Include this first. It keeps the arithmetic in the order and rounding of Java's: a phase is the fraction of a
 * product near 2^36, so one fused multiply-add would move a gain by 1e-5.
 *
 * These sources are C99, and also valid C++, since the simulators' builds compile nothing else.
 */
#ifndef V2VFADE_EXACT_H
#define V2VFADE_EXACT_H

#if defined(__clang__)
#pragma STDC FP_CONTRACT OFF
#elif defined(__GNUC__)
#pragma GCC optimize("fp-contract=off", "tree-vectorize")
#endif

#endif
