// Nanoseconds for IT++'s soft Viterbi decoder on the data of one 300 B frame at 6 Mb/s, with no receiver around it.
#include <itpp/itcomm.h>

#include "timing.h"

int main() {
    constexpr int kBits = 16 + 8 * 300;
    constexpr int kFrames = 100;
    itpp::RNG_reset(1);
    itpp::Convolutional_Code code;
    itpp::ivec generators(2);
    generators(0) = 0133;
    generators(1) = 0171;
    code.set_generator_polynomials(generators, 7);
    const itpp::bvec sent = itpp::randb(kBits);
    // One axis of QPSK at an SNR of 10 dB.
    const itpp::vec clean = itpp::BPSK().modulate_bits(code.encode_tail(sent));
    const itpp::vec heard = clean + 0.285 * itpp::randn(clean.size());
    itpp::bvec decoded;
    PrintNanos(kFrames, [&] {
        for (int i = 0; i < kFrames; ++i) {
            code.decode_tail(heard, decoded);
        }
    });
    return decoded == sent ? 0 : 1;
}
