/*
 * Answers a file of questions for NativeTest, in the environment's locale. Numbers pass as their bits.
 *   open SEED CARRIER MODEL PARAMETERS...
 *   gain ID ID TRAVELLED TRAVELLED PATH BLOCKED BEHIND_VEHICLE TIME
 *   multipath SEED CARRIER MODEL PARAMETERS|PROFILE
 *   taps, with the numbers of gain
 *   antennas RX TX SPACING, x and y of each position and velocity, and the numbers of gain
 */
#include <inttypes.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "v2vfade.h"

static int64_t next_whole(char** text) {
    return strtoll(*text, text, 10);
}

static double next_number(char** text) {
    const int64_t bits = next_whole(text);
    double value = 0;
    memcpy(&value, &bits, sizeof value);
    return value;
}

static v2vfade_channel* open_channel(char* text) {
    const int64_t seed = next_whole(&text);
    const double carrier_hz = next_number(&text);
    char* parameters = strchr(text + 1, ' ');
    *parameters = '\0';
    v2vfade_channel* channel = v2vfade_open(text + 1, parameters + 1, NULL, carrier_hz, seed);
    puts(channel ? "opened" : v2vfade_error());
    return channel;
}

static v2vfade_multipath* open_multipath(char* text) {
    const int64_t seed = next_whole(&text);
    const double carrier_hz = next_number(&text);
    char* parameters = strchr(text + 1, ' ');
    char* profile = strchr(parameters, '|');
    *parameters = '\0';
    *profile = '\0';
    v2vfade_multipath* multipath =
        v2vfade_multipath_open(text + 1, parameters + 1, NULL, carrier_hz, seed, profile + 1);
    puts(multipath ? "opened" : v2vfade_error());
    return multipath;
}

static v2vfade_query read_query(char* text, uint8_t* behind_vehicle) {
    v2vfade_query query;
    memset(&query, 0, sizeof query);
    query.transmitter.id = next_whole(&text);
    query.receiver.id = next_whole(&text);
    query.transmitter.travelled_m = next_number(&text);
    query.receiver.travelled_m = next_number(&text);
    query.path_m = next_number(&text);
    query.blocked = next_whole(&text);
    *behind_vehicle = (uint8_t)next_whole(&text);
    query.time_ns = next_whole(&text);
    return query;
}

/* Each tap's delay and its two parts. */
static void print_taps(v2vfade_multipath* multipath, char* text) {
    uint8_t behind = 0;
    const v2vfade_query query = read_query(text, &behind);
    double gains[2 * V2VFADE_MOST_TAPS];
    if (v2vfade_multipath_gains(multipath, &query, behind, gains) != 0) {
        puts(v2vfade_error());
        return;
    }
    for (size_t tap = 0; tap < v2vfade_multipath_taps(multipath); tap++) {
        printf("%.17g %.17g %.17g ", v2vfade_multipath_delay_s(multipath, tap), gains[2 * tap], gains[2 * tap + 1]);
    }
    puts("");
}

static void print_gain(v2vfade_channel* channel, char* text) {
    uint8_t behind[2] = {0, 0};
    const v2vfade_query query = read_query(text, &behind[1]);
    double gain[2];
    int64_t bits[2];
    if ((behind[1] ? v2vfade_obstructed_gain(channel, &query, 1, gain) : v2vfade_gain(channel, &query, gain)) != 0) {
        puts(v2vfade_error());
        return;
    }
    memcpy(bits, gain, sizeof bits);
    /* The same link as the second of a batch must have the same bits. */
    const v2vfade_arrival arrivals[2] = {{query.transmitter, 1, 0}, {query.receiver, query.path_m, query.blocked}};
    double gains[4];
    int64_t again[4];
    const int status =
        behind[1] ? v2vfade_obstructed_gains(channel, query.time_ns, &query.transmitter, arrivals, behind, 2, gains)
                  : v2vfade_gains(channel, query.time_ns, &query.transmitter, arrivals, 2, gains);
    memcpy(again, gains, sizeof again);
    if (status != 0 || again[2] != bits[0] || again[3] != bits[1]) {
        puts("a batch differs");
        return;
    }
    printf("%" PRId64 " %" PRId64 "\n", bits[0], bits[1]);
}

/* The last multipath's gains if there is one, and otherwise the bits of the last channel's. */
static void print_matrix(v2vfade_channel* channel, v2vfade_multipath* multipath, char* text) {
    v2vfade_antennas antennas;
    antennas.rx = (int)next_whole(&text);
    antennas.tx = (int)next_whole(&text);
    antennas.spacing_m = next_number(&text);
    double motion[8];
    for (int i = 0; i < 8; i++) {
        motion[i] = next_number(&text);
    }
    uint8_t behind = 0;
    v2vfade_query query = read_query(text, &behind);
    memcpy(query.transmitter.position_m, motion, 2 * sizeof *motion);
    memcpy(query.transmitter.velocity_m_s, motion + 2, 2 * sizeof *motion);
    memcpy(query.receiver.position_m, motion + 4, 2 * sizeof *motion);
    memcpy(query.receiver.velocity_m_s, motion + 6, 2 * sizeof *motion);
    double gains[2 * V2VFADE_MOST_ANTENNAS * V2VFADE_MOST_ANTENNAS * V2VFADE_MOST_TAPS];
    if ((multipath ? v2vfade_multipath_matrix(multipath, &query, behind, &antennas, gains)
                   : v2vfade_matrix(channel, &query, behind, &antennas, gains)) != 0) {
        puts(v2vfade_error());
        return;
    }
    for (size_t i = 0;
         i < 2 * (size_t)(antennas.rx * antennas.tx) * (multipath ? v2vfade_multipath_taps(multipath) : 1); i++) {
        int64_t bits = 0;
        memcpy(&bits, gains + i, sizeof bits);
        if (multipath) {
            printf("%.17g ", gains[i]);
        } else {
            printf("%" PRId64 ";", bits);
        }
    }
    puts("");
}

int main(int argc, char** argv) {
    FILE* questions = argc == 2 && setlocale(LC_ALL, "") ? fopen(argv[1], "r") : NULL;
    if (!questions) {
        return 1;
    }
    v2vfade_channel* channel = NULL;
    v2vfade_multipath* multipath = NULL;
    char line[4096];
    while (fgets(line, sizeof line, questions)) {
        line[strcspn(line, "\n")] = '\0';
        if (line[0] == 'o') {
            v2vfade_close(channel);
            channel = open_channel(line + 4);
        } else if (line[0] == 'm') {
            v2vfade_multipath_close(multipath);
            multipath = open_multipath(line + 9);
        } else if (line[0] == 'a') {
            print_matrix(channel, multipath, line + 8);
        } else if (line[0] == 't') {
            print_taps(multipath, line + 4);
        } else {
            print_gain(channel, line + 4);
        }
    }
    v2vfade_close(channel);
    v2vfade_multipath_close(multipath);
    printf("decimal point %s\n", localeconv()->decimal_point);
    return fclose(questions);
}
