/* The fleet against motions with a closed form. Link with --wrap=malloc and --wrap=calloc, which count allocations. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../src/hash.h"
#include "v2vfade.h"

static const int64_t second = 1000000000;
static int failures;
static long allocations;

/* NOLINTBEGIN(bugprone-reserved-identifier): the linker chooses these names. */
void* __real_malloc(size_t size);
void* __real_calloc(size_t count, size_t size);

void* __wrap_malloc(size_t size) {
    allocations++;
    return __real_malloc(size);
}

void* __wrap_calloc(size_t count, size_t size) {
    allocations++;
    return __real_calloc(count, size);
}

/* NOLINTEND(bugprone-reserved-identifier) */

static void expect_near(int line, double value, double expected, double tolerance) {
    if (!(fabs(value - expected) <= tolerance) && failures++ < 20) {
        printf("line %d: %.12g is not within %g of %.12g\n", line, value, tolerance, expected);
    }
}

#define NEAR(value, expected, tolerance) expect_near(__LINE__, (double)(value), expected, tolerance)
#define TRUE(claim) NEAR(!!(claim), 1, 0)

static v2vfade_endpoint at(const v2vfade_fleet* fleet, int64_t id, int64_t nanos) {
    v2vfade_endpoint end;
    memset(&end, 0, sizeof end);
    TRUE(v2vfade_fleet_locate(fleet, id, nanos, NULL, &end) == 0);
    return end;
}

static void step(v2vfade_fleet* fleet, int64_t id, int64_t nanos, double x, double y, double vx, double vy) {
    const double position[3] = {x, y, 1.5};
    const double velocity[3] = {vx, vy, 0};
    TRUE(v2vfade_fleet_step(fleet, id, nanos, position, velocity) == 0);
}

static void steady_steps_equal_smooth_motion(v2vfade_fleet* fleet) {
    for (int64_t t = 0; t < 10; t++) {
        step(fleet, 1, t * second, 12.0 * (double)t, 5.0 * (double)t, 12, 5);
        step(fleet, 2, t * second, 12.0 * (double)t, 5.0 * (double)t, 0, 0);
        step(fleet, 2, t * second, 12.0 * (double)t, 5.0 * (double)t, 0, 0);
        NEAR(at(fleet, 1, t * second + second / 4).travelled_m, 13 * ((double)t + 0.25), 1e-12);
        NEAR(at(fleet, 2, t * second + second / 4).travelled_m, t == 0 ? 0 : 13 * ((double)t + 0.25), 1e-12);
        NEAR(at(fleet, 2, t * second + second / 4).position_m[1], t == 0 ? 0 : 5 * ((double)t + 0.25), 1e-12);
    }
}

/* Round a circle of 50 m, braking from 20 m/s to rest in 20 s. Each speed is used for one step too long. */
static void braking_in_a_bend_never_jumps(v2vfade_fleet* fleet, int64_t interval, int told) {
    for (int64_t nanos = 0; nanos <= 24 * second; nanos += interval) {
        const double t = fmin(20, (double)nanos / 1e9);
        const double metres = 20 * t - t * t / 2;
        const double x = 50 * cos(metres / 50);
        const double y = 50 * sin(metres / 50);
        v2vfade_endpoint before;
        const int known = v2vfade_fleet_locate(fleet, 1, nanos, NULL, &before) == 0;
        step(fleet, 1, nanos, x, y, told * -(20 - t) * y / 50, told * (20 - t) * x / 50);
        const v2vfade_endpoint after = at(fleet, 1, nanos);
        if (known && (told || nanos > interval)) {
            NEAR(after.travelled_m, before.travelled_m, 1e-12);
            NEAR(hypot(after.position_m[0] - before.position_m[0], after.position_m[1] - before.position_m[1]), 0,
                 1e-12);
        }
        NEAR(after.travelled_m, metres, 20 * (double)interval / 1e9);
        NEAR(hypot(after.position_m[0] - x, after.position_m[1] - y), 0, 20 * (double)interval / 1e9);
    }
    const v2vfade_endpoint parked = at(fleet, 1, 24 * second);
    NEAR(at(fleet, 1, 99 * second).travelled_m, parked.travelled_m, 0);
    NEAR(at(fleet, 1, 99 * second).position_m[0], parked.position_m[0], 0);
}

static void a_vehicle_that_is_no_longer_reported_stops(v2vfade_fleet* fleet) {
    step(fleet, 1, 0, 0, 0, 0, 0);
    step(fleet, 1, second / 10, 2, 0, 0, 0);
    NEAR(at(fleet, 1, 60 * second).travelled_m, 6, 1e-12);
    NEAR(at(fleet, 1, 60 * second).velocity_m_s[0], 0, 0);
}

static void a_jump_gives_no_speed(v2vfade_fleet* fleet) {
    step(fleet, 1, 0, -5000, 0, 0, 0);
    step(fleet, 1, 0, 0, 0, 0, 0);
    NEAR(at(fleet, 1, 0).travelled_m, 0, 0);
    step(fleet, 1, second, 1000, 0, 0, 0);
    NEAR(at(fleet, 1, 2 * second).travelled_m, 1000, 0);
    step(fleet, 1, 60 * second, 1100, 0, 0, 0);
    NEAR(at(fleet, 1, 61 * second).travelled_m, 1100, 0);
    NEAR(at(fleet, 1, 61 * second).position_m[0], 1100, 0);
}

static void turns_add_up_straight_lines(v2vfade_fleet* fleet) {
    const double corners[3][3] = {{0, 0, 0}, {30, 0, 0}, {33, 0, 4}};
    const double velocity[3] = {10, 0, 0};
    v2vfade_endpoint end;
    v2vfade_fleet_turn(fleet, 1, 2 * second, corners[0], velocity);
    v2vfade_fleet_turn(fleet, 1, 5 * second, corners[1], velocity);
    TRUE(v2vfade_fleet_locate(fleet, 1, 6 * second, corners[2], &end) == 0);
    NEAR(end.travelled_m, 20 + 30 + 5, 0);
}

static void bad_reports_are_refused(v2vfade_fleet* fleet) {
    const double nowhere[3] = {0, NAN, 0};
    const double here[3] = {0, 0, 0};
    v2vfade_endpoint end;
    TRUE(v2vfade_fleet_step(fleet, 7, 0, nowhere, NULL) == -1 && strstr(v2vfade_error(), "7 has a position"));
    TRUE(v2vfade_fleet_locate(fleet, 7, 0, NULL, &end) == -1 && strstr(v2vfade_error(), "7 has not been reported"));
    TRUE(v2vfade_fleet_step(fleet, 7, 5, here, NULL) == 0);
    TRUE(v2vfade_fleet_step(fleet, 7, 4, here, NULL) == -1 && strstr(v2vfade_error(), "after a report at 5 ns"));
    TRUE(v2vfade_fleet_locate(fleet, 7, 4, NULL, &end) == -1 && strstr(v2vfade_error(), "before its last report at 5"));
    TRUE(v2vfade_fleet_step(NULL, 7, 6, here, NULL) == -1);
}

/* 100,000 pass, 200 at a time. Cubes make irregular ids, which collide in the table. */
static void nothing_is_allocated_once_the_road_is_full(v2vfade_fleet* fleet) {
    v2vfade_channel* channel = v2vfade_open("cascaded-d", "sinusoids=[5, 300]", NULL, 5.9e9, 1);
    TRUE(allocations > 0);
    for (int64_t n = 0; n < 100000; n++) {
        allocations = n == 1000 ? 0 : allocations;
        step(fleet, n * n * n, n, (double)n, 0, 1, 0);
        if (n >= 200) {
            const int64_t oldest = (n - 200) * (n - 200) * (n - 200);
            v2vfade_query query = {n, at(fleet, oldest, n), at(fleet, n * n * n, n), 0, 0};
            double gain[2];
            NEAR(v2vfade_distance(&query), 200, 1e-6);
            TRUE(v2vfade_gain(channel, &query, gain) == 0);
            v2vfade_fleet_forget(fleet, oldest);
            TRUE(v2vfade_fleet_locate(fleet, oldest, n, NULL, &query.receiver) == -1);
        }
    }
    NEAR(allocations, 0, 0);
    v2vfade_close(channel);
}

/* 4,096 random places among 8,192 are 3,223 different ones, with a standard deviation of 21. */
static void ids_of_any_stride_spread_over_the_table(void) {
    for (int shift = 0; shift <= 52; shift++) {
        char used[8192] = {0};
        int places = 0;
        for (uint64_t i = 0; i < 4096; i++) {
            const size_t place = place_in_table((int64_t)(i << shift), 8191);
            places += !used[place];
            used[place] = 1;
        }
        TRUE(places > 3223 - 5 * 21);
    }
}

/* The vectors that the Java rules are held to as well. Their file says what its rows mean. */
static void the_shared_vectors_hold(v2vfade_fleet* fleet, const char* path) {
    FILE* file = fopen(path, "r");
    char row[256];
    int found = 0;
    for (int line = 1; file && fgets(row, sizeof row, file); line++) {
        char* rest = row + strcspn(row, " ");
        double v[6];
        for (int i = 0; i < 6; i++) {
            v[i] = strtod(rest, &rest);
        }
        const int64_t nanos = llround(v[0] * 1e9);
        if (strncmp(row, "case", 4) == 0) {
            v2vfade_fleet_forget(fleet, 1);
        } else if (strncmp(row, "step", 4) == 0) {
            step(fleet, 1, nanos, v[1], v[2], v[3], v[4]);
        } else if (strncmp(row, "find", 4) == 0) {
            const v2vfade_endpoint end = at(fleet, 1, nanos);
            const double seen[5] = {end.position_m[0], end.position_m[1], end.velocity_m_s[0], end.velocity_m_s[1],
                                    end.travelled_m};
            for (int i = 0; i < 5; i++) {
                expect_near(line, seen[i], v[i + 1], 1e-9);
            }
            found++;
        }
    }
    TRUE(file && fclose(file) == 0 && found > 0);
}

static v2vfade_fleet* fresh(v2vfade_fleet** fleet) {
    v2vfade_fleet_close(*fleet);
    *fleet = v2vfade_fleet_open();
    return *fleet;
}

int main(int argc, char** argv) {
    v2vfade_fleet* fleet = NULL;
    the_shared_vectors_hold(fresh(&fleet), argc > 1 ? argv[1] : "");
    ids_of_any_stride_spread_over_the_table();
    steady_steps_equal_smooth_motion(fresh(&fleet));
    for (int told = 0; told < 2; told++) {
        braking_in_a_bend_never_jumps(fresh(&fleet), second, told);
        braking_in_a_bend_never_jumps(fresh(&fleet), second / 10, told);
    }
    a_vehicle_that_is_no_longer_reported_stops(fresh(&fleet));
    a_jump_gives_no_speed(fresh(&fleet));
    turns_add_up_straight_lines(fresh(&fleet));
    bad_reports_are_refused(fresh(&fleet));
    nothing_is_allocated_once_the_road_is_full(fresh(&fleet));
    v2vfade_fleet_close(fleet);
    return failures != 0;
}
