// A bit-true 802.11p link on subcarriers, with none of the product's code. README.md has the commands.
//
// It reads ofdm-per.csv, sends each row's frames again, and prints the table with its own counts. It exits with 1 if a
// count is more than four standard deviations from the one that it read. An argument sets the frames for each row.
#include <algorithm>
#include <array>
#include <cmath>
#include <complex>
#include <cstdint>
#include <iostream>
#include <map>
#include <random>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

namespace {

using Complex = std::complex<double>;
using Bits = std::vector<int>;

// Subcarriers -26 to 26 without 0 have the indices 0 to 51.
constexpr int SUBCARRIERS = 52;
constexpr std::array<int, 4> PILOTS = {5, 19, 32, 46};
using Symbol = std::array<Complex, SUBCARRIERS>;

std::mt19937_64 generator(1);

double randomAngle() {
    return std::uniform_real_distribution<double>(-M_PI, M_PI)(generator);
}

// ---- The channel

struct Tap {
    double delayNs, powerDb, dopplerHz;
};

const std::map<std::string, std::vector<Tap>> PROFILES = {
    {"flat", {{0, 0, 0}}},
    {"rural-los", {{0, 0, 0}, {83, -14, 492}, {183, -17, -295}}},
    {"urban-los", {{0, 0, 0}, {117, -8, 236}, {183, -10, -157}, {333, -15, 492}}},
    {"crossing-nlos", {{0, 0, 0}, {267, -3, 295}, {400, -5, -98}, {533, -10, 591}}},
    {"highway-los", {{0, 0, 0}, {100, -10, 689}, {167, -15, -492}, {500, -20, 886}}},
    {"highway-nlos", {{0, 0, 0}, {200, -2, 689}, {433, -5, -492}, {700, -7, 886}}}};

struct Setting {
    double mbps;
    int bytes;
    double snrDb;
    std::string channel;
    double k, f1Hz, f2Hz, losHz;
    std::string profile;
};

// One realisation of a process, at each of a frame's instants.
using Samples = std::vector<Complex>;

// One ring of Simulator B, at unit power.
Samples ring(double hertz, const std::vector<double>& times) {
    constexpr int sinusoids = 16;
    Samples sum(times.size());
    const double offset = randomAngle();
    for (int n = 1; n <= sinusoids; ++n) {
        const double alpha = (2 * M_PI * n - M_PI + offset) / (4 * sinusoids);
        const double inPhase = randomAngle();
        const double quadrature = randomAngle();
        for (size_t i = 0; i < times.size(); ++i) {
            const double turn = 2 * M_PI * hertz * times[i];
            sum[i] +=
                Complex(std::cos(turn * std::cos(alpha) + inPhase), std::cos(turn * std::sin(alpha) + quadrature)) /
                std::sqrt(sinusoids);
        }
    }
    return sum;
}

Samples cascaded(const Setting& setting, double k, const std::vector<double>& times) {
    Samples gains = ring(setting.f1Hz, times);
    const Samples second = ring(setting.f2Hz, times);
    const double phase = randomAngle();
    for (size_t i = 0; i < times.size(); ++i) {
        const Complex sight = std::polar(std::sqrt(k), 2 * M_PI * setting.losHz * times[i] + phase);
        gains[i] = (gains[i] * second[i] + sight) / std::sqrt(1 + k);
    }
    return gains;
}

// Rayleigh fading with one half of Jakes's spectrum.
Samples halfJakes(double hertz, const std::vector<double>& times) {
    constexpr int sinusoids = 32;
    Samples sum(times.size());
    for (int n = 0; n < sinusoids; ++n) {
        const double shift = hertz * std::cos((randomAngle() + M_PI) / 4);
        const double phase = randomAngle();
        for (size_t i = 0; i < times.size(); ++i) {
            sum[i] += std::polar(1 / std::sqrt(sinusoids), 2 * M_PI * shift * times[i] + phase);
        }
    }
    return sum;
}

// The response at the two training symbols, the header and each data symbol.
std::vector<Symbol> drawChannel(const Setting& setting, size_t symbols) {
    std::vector<double> times = {22.4e-6, 28.8e-6};
    while (times.size() < symbols) {
        times.push_back(36.8e-6 + 8e-6 * static_cast<double>(times.size() - 2));
    }
    const std::vector<Tap>& taps = PROFILES.at(setting.profile);
    double total = 0;
    for (const Tap& tap : taps) {
        total += std::pow(10, tap.powerDb / 10);
    }
    std::vector<Symbol> response(symbols);
    for (const Tap& tap : taps) {
        const bool first = &tap == taps.data();
        Samples gains(symbols, 1);
        if (setting.channel == "cascaded") {
            gains = cascaded(setting, first ? setting.k : 0, times);
        } else if (setting.channel == "c2c" && !first) {
            gains = halfJakes(tap.dopplerHz, times);
        }
        for (int i = 0; i < SUBCARRIERS; ++i) {
            const double hertz = 156250.0 * (i < 26 ? i - 26 : i - 25);
            const Complex weight =
                std::polar(std::sqrt(std::pow(10, tap.powerDb / 10) / total), -2 * M_PI * hertz * tap.delayNs * 1e-9);
            for (size_t s = 0; s < symbols; ++s) {
                response[s][i] += weight * gains[s];
            }
        }
    }
    return response;
}

// ---- The code: constraint length 7, with the newest bit highest in the register

constexpr std::array<int, 2> GENERATORS = {0133, 0171};
constexpr int STATES = 64;
constexpr int TAIL = 6;

Bits encode(const Bits& bits, const std::string& kept) {
    Bits coded;
    int shifter = 0;
    size_t position = 0;
    for (const int bit : bits) {
        shifter = shifter >> 1 | bit << 6;
        for (const int polynomial : GENERATORS) {
            if (kept[position++ % kept.size()] == '1') {
                coded.push_back(__builtin_parity(shifter & polynomial));
            }
        }
    }
    return coded;
}

// Viterbi's algorithm, from state 0 to state 0. A positive soft bit favours 1.
Bits decode(const std::vector<float>& soft, const std::string& kept, size_t length) {
    // Both generators take the newest and the oldest bit, so the four branches of a butterfly differ only in sign.
    std::array<std::array<float, STATES / 2>, 2> signs{};
    for (int j = 0; j < STATES / 2; ++j) {
        for (int g = 0; g < 2; ++g) {
            signs[g][j] = __builtin_parity(2 * j & GENERATORS[g]) != 0 ? 1 : -1;
        }
    }
    std::array<float, STATES> scores{};
    std::fill(scores.begin() + 1, scores.end(), -1e30F);
    std::vector<std::array<uint8_t, STATES>> fromOdd(length);
    size_t position = 0;
    size_t used = 0;
    for (auto& choices : fromOdd) {
        const float a = kept[position++ % kept.size()] == '1' ? soft[used++] : 0;
        const float b = kept[position++ % kept.size()] == '1' ? soft[used++] : 0;
        std::array<float, STATES> next{};
        for (int j = 0; j < STATES / 2; ++j) {
            const float branch = a * signs[0][j] + b * signs[1][j];
            const float even = scores[2 * j];
            const float odd = scores[2 * j + 1];
            choices[j] = odd - branch > even + branch ? 1 : 0;
            next[j] = std::max(even + branch, odd - branch);
            choices[j + STATES / 2] = odd + branch > even - branch ? 1 : 0;
            next[j + STATES / 2] = std::max(even - branch, odd + branch);
        }
        scores = next;
    }
    Bits bits(length);
    int state = 0;
    for (size_t i = length; i-- > 0;) {
        bits[i] = state >> 5;
        state = (2 * state + fromOdd[i][state]) % STATES;
    }
    return bits;
}

// ---- Modulation

class Mode {
public:
    Mode(int bitsPerSubcarrier, std::string keptBits)
        : kept(std::move(keptBits)), axes(std::min(bitsPerSubcarrier, 2)), axisBits(bitsPerSubcarrier / axes) {
        const int n = 48 * bitsPerSubcarrier;
        for (int k = 0; k < n; ++k) {
            const int i = n / 16 * (k % 16) + k / 16;
            places.push_back(axisBits * (i / axisBits) + (i + n - 16 * i / n) % axisBits);
        }
        const int count = 1 << axisBits;
        levels.resize(count);
        for (int i = 0; i < count; ++i) {
            levels[i ^ i >> 1] = (2 * i + 1 - count) / std::sqrt(axes * (count * count - 1) / 3.0);
        }
    }

    size_t dataBits() const {
        return places.size() * (kept.size() / 2) / std::count(kept.begin(), kept.end(), '1');
    }

    // Appends the symbols of a field. Its padding is random, as scrambled bits are.
    void send(Bits field, std::vector<Symbol>& symbols) const {
        while (field.size() % dataBits() != 0) {
            field.push_back(static_cast<int>(generator() & 1));
        }
        const Bits coded = encode(field, kept);
        for (size_t start = 0; start < coded.size(); start += places.size()) {
            Bits mixed(places.size());
            for (size_t k = 0; k < places.size(); ++k) {
                mixed[places[k]] = coded[start + k];
            }
            auto bit = mixed.begin();
            const auto nextLevel = [&] {
                int label = 0;
                for (int b = 0; b < axisBits; ++b) {
                    label = 2 * label + *bit++;
                }
                return levels[label];
            };
            Symbol& symbol = symbols.emplace_back();
            for (int i = 0; i < SUBCARRIERS; ++i) {
                symbol[i] = isPilot(i) ? 1 : Complex{nextLevel(), axes == 2 ? nextLevel() : 0};
            }
        }
    }

    // Appends a symbol's max-log ratios, weighted by the estimate's power, in the coder's order.
    void demap(const Symbol& heard, const Symbol& estimate, std::vector<float>& soft) const {
        std::vector<float> mixed;
        mixed.reserve(places.size());
        for (int i = 0; i < SUBCARRIERS; ++i) {
            const Complex matched = heard[i] * std::conj(estimate[i]);
            for (int axis = 0; axis < axes && !isPilot(i); ++axis) {
                const double x = axis == 0 ? matched.real() : matched.imag();
                for (int b = axisBits - 1; b >= 0; --b) {
                    std::array<double, 2> nearest = {HUGE_VAL, HUGE_VAL};
                    for (size_t label = 0; label < levels.size(); ++label) {
                        const double distance = levels[label] * (levels[label] * std::norm(estimate[i]) - 2 * x);
                        nearest[label >> b & 1] = std::min(nearest[label >> b & 1], distance);
                    }
                    mixed.push_back(static_cast<float>(nearest[0] - nearest[1]));
                }
            }
        }
        for (const int place : places) {
            soft.push_back(mixed[place]);
        }
    }

    bool decodes(const std::vector<float>& soft, const Bits& field) const {
        return decode(soft, kept, field.size()) == field;
    }

private:
    static bool isPilot(int subcarrier) {
        return std::find(PILOTS.begin(), PILOTS.end(), subcarrier) != PILOTS.end();
    }

    std::string kept;  // which of the coder's bits are sent
    int axes;
    int axisBits;
    std::vector<int> places;     // where the interleaver puts each bit
    std::vector<double> levels;  // of an axis, by Gray label
};

const std::map<double, Mode> MODES = {{3, {1, "11"}},  {4.5, {1, "111001"}}, {6, {2, "11"}},    {9, {2, "111001"}},
                                      {12, {4, "11"}}, {18, {4, "111001"}},  {24, {6, "1110"}}, {27, {6, "111001"}}};

// ---- The receivers

enum Receiver { IDEAL, PILOT, TRACKING, RECEIVERS };

constexpr int HEADER = 2;
constexpr int FIRST_DATA = 3;

struct Frame {
    Bits header, data;
    std::vector<Symbol> sent, channel, heard;
};

Bits randomField(int length) {
    Bits bits(length + TAIL);
    std::generate_n(bits.begin(), length, [] { return generator() & 1; });
    return bits;
}

Frame drawFrame(const Setting& setting) {
    Frame frame{randomField(18), randomField(16 + 8 * setting.bytes), std::vector<Symbol>(HEADER), {}, {}};
    for (Symbol& training : frame.sent) {
        training.fill(1);
    }
    MODES.at(3).send(frame.header, frame.sent);
    MODES.at(setting.mbps).send(frame.data, frame.sent);
    frame.channel = drawChannel(setting, frame.sent.size());
    // The SNR is over all 64 subcarriers, of which 52 carry the signal.
    std::normal_distribution<double> noise(0, std::sqrt(std::pow(10, -setting.snrDb / 10) * 52 / 64 / 2));
    frame.heard.resize(frame.sent.size());
    for (size_t s = 0; s < frame.sent.size(); ++s) {
        for (int i = 0; i < SUBCARRIERS; ++i) {
            frame.heard[s][i] = frame.channel[s][i] * frame.sent[s][i] + Complex{noise(generator), noise(generator)};
        }
    }
    return frame;
}

// What a data symbol says of a subcarrier. The training symbols' mean stands in for any earlier symbol.
Complex measurement(const Frame& frame, int symbol, int i) {
    return symbol < FIRST_DATA ? (frame.heard[0][i] + frame.heard[1][i]) / 2.0
                               : frame.heard[symbol][i] / frame.sent[symbol][i];
}

Symbol estimate(const Frame& frame, Receiver receiver, int symbol, int feedbackDelay) {
    if (receiver == IDEAL) {
        return frame.channel[symbol];
    }
    const int latest = receiver == TRACKING ? symbol - feedbackDelay : 0;
    Symbol raw;
    for (int i = 0; i < SUBCARRIERS; ++i) {
        raw[i] = (measurement(frame, latest, i) + measurement(frame, latest - 1, i)) / 2.0;
    }
    Symbol smooth;
    for (int i = 0; i < SUBCARRIERS; ++i) {
        smooth[i] = 0.15 * raw[i % 26 == 0 ? i : i - 1] + 0.7 * raw[i] + 0.15 * raw[i % 26 == 25 ? i : i + 1];
    }
    Complex turn = 0;
    for (const int i : PILOTS) {
        turn += frame.heard[symbol][i] / frame.sent[symbol][i] * std::conj(smooth[i]);
    }
    turn /= std::abs(turn);
    for (Complex& value : smooth) {
        value *= turn;
    }
    return smooth;
}

bool receives(const Frame& frame, const Mode& mode, Receiver receiver) {
    const int delay = static_cast<int>((96 + mode.dataBits() - 1) / mode.dataBits()) + 1;
    std::vector<float> header;
    MODES.at(3).demap(frame.heard[HEADER], estimate(frame, receiver, HEADER, delay), header);
    std::vector<float> data;
    for (int s = FIRST_DATA; s < static_cast<int>(frame.heard.size()); ++s) {
        mode.demap(frame.heard[s], estimate(frame, receiver, s, delay), data);
    }
    return MODES.at(3).decodes(header, frame.header) && mode.decodes(data, frame.data);
}

// ---- The table

constexpr int FRAMES_COLUMN = 3;
constexpr int LOST_COLUMN = 10;

// How many standard deviations two counts of lost frames are apart.
double deviations(double lost, double frames, double otherLost, double otherFrames) {
    const double pooled = (lost + otherLost) / (frames + otherFrames);
    const double deviation = std::sqrt(pooled * (1 - pooled) * (1 / frames + 1 / otherFrames));
    return deviation == 0 ? 0 : std::abs(lost / frames - otherLost / otherFrames) / deviation;
}

}  // namespace

int main(int argc, char** argv) {
    std::string line;
    std::getline(std::cin, line);
    std::cout << line << '\n';
    double worst = 0;
    while (std::getline(std::cin, line)) {
        std::vector<std::string> cells;
        std::istringstream stream(line);
        for (std::string cell; std::getline(stream, cell, ',');) {
            cells.push_back(cell);
        }
        const auto number = [&](int column) { return std::stod(cells.at(column)); };
        const Setting setting{
            number(0),  std::stoi(cells.at(1)), number(2), cells.at(4), number(5), number(6), number(7), number(8),
            cells.at(9)};
        const int frames = std::stoi(argc > 1 ? argv[1] : cells[FRAMES_COLUMN]);
        std::array<int, RECEIVERS> lost{};
        for (int i = 0; i < frames; ++i) {
            const Frame frame = drawFrame(setting);
            for (const Receiver receiver : {IDEAL, PILOT, TRACKING}) {
                lost[receiver] += receives(frame, MODES.at(setting.mbps), receiver) ? 0 : 1;
            }
        }
        for (int r = 0; r < RECEIVERS; ++r) {
            worst = std::max(worst, deviations(lost[r], frames, number(LOST_COLUMN + r), number(FRAMES_COLUMN)));
            cells[LOST_COLUMN + r] = std::to_string(lost[r]);
        }
        cells[FRAMES_COLUMN] = std::to_string(frames);
        for (const std::string& cell : cells) {
            std::cout << cell << (&cell == &cells.back() ? '\n' : ',');
        }
    }
    std::cerr << "The largest difference is " << worst << " standard deviations.\n";
    return worst > 4 ? 1 : 0;
}
