// Nanoseconds for each sample of the product of two of IT++'s Rayleigh generators, at 100 Hz in steps of 10 us.
// The argument picks "ifft", or else the sum of 16 sinusoids.
#include <itpp/itcomm.h>

#include <string>

#include "timing.h"

int main(int argc, char* argv[]) {
    constexpr double kDopplerPerSample = 100 * 10e-6;
    const bool ifft = argc > 1 && std::string(argv[1]) == "ifft";
    // A power of two suits the transform best.
    constexpr int kSamples = 1 << 17;
    double sum = 0;
    const auto time = [&](auto first, auto second) {
        itpp::cvec a;
        itpp::cvec b;
        PrintNanos(kSamples, [&] {
            first.generate(kSamples, a);
            second.generate(kSamples, b);
            itpp::elem_mult_inplace(a, b);
            sum += std::norm(b[kSamples / 2]);
        });
    };
    if (ifft) {
        time(itpp::IFFT_Fading_Generator(kDopplerPerSample), itpp::IFFT_Fading_Generator(kDopplerPerSample));
    } else {
        time(itpp::Rice_Fading_Generator(kDopplerPerSample, itpp::Jakes, 16),
             itpp::Rice_Fading_Generator(kDopplerPerSample, itpp::Jakes, 16));
    }
    return std::isfinite(sum) ? 0 : 1;
}
