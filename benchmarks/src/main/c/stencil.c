/* ScalarStencilKernel in C, on the grid of StencilKernelBenchmark. Prints nanoseconds for 16 cells. */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { WIDTH = 240, ROWS = 160, SIZE = (ROWS + 4) * WIDTH, PAIRS = 4000, ROUNDS = 9 };

/* Compiled apart from its caller, since the Java kernel does not know the width either. */
__attribute__((noipa)) static void step(const float *restrict now, float *restrict before,
                                        const float *restrict courant, const float *restrict keep, int width,
                                        int from, int to) {
    for (int i = from; i < to; i++) {
        float near = (now[i - 1] + now[i + 1]) + (now[i - width] + now[i + width]);
        float far = (now[i - 2] + now[i + 2]) + (now[i - 2 * width] + now[i + 2 * width]);
        float laplacian = near * 16 - far - now[i] * 60;
        before[i] = (laplacian * courant[i] + (now[i] + now[i] - before[i] * keep[i] + 1e-15f)) * keep[i];
    }
}

static float *filled(float mean, float range) {
    float *values = malloc(SIZE * sizeof *values);
    if (!values) {
        exit(1);
    }
    for (int i = 0; i < SIZE; i++) {
        values[i] = mean + range * ((float) rand() / RAND_MAX - 0.5f);
    }
    return values;
}

static double nanoseconds(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return 1e9 * time.tv_sec + time.tv_nsec;
}

static int rising(const void *a, const void *b) {
    return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

int main(void) {
    float *now = filled(0, 1), *before = filled(0, 1), *courant = filled(0.02f, 0), *keep = filled(0.9999f, 0);
    double times[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
        double start = nanoseconds();
        for (int pair = 0; pair < PAIRS; pair++) {
            step(now, before, courant, keep, WIDTH, 2 * WIDTH, SIZE - 2 * WIDTH);
            step(before, now, courant, keep, WIDTH, 2 * WIDTH, SIZE - 2 * WIDTH);
        }
        times[round] = (nanoseconds() - start) / (2.0 * PAIRS * ROWS * WIDTH / 16);
    }
    qsort(times, ROUNDS, sizeof *times, rising);
    printf("%.2f\n", times[ROUNDS / 2]);
    return 0;
}
