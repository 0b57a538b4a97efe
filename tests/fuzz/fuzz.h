/* What libFuzzer calls with each input. A target aborts when it finds something wrong. */
#ifndef EXEUNT_TESTS_FUZZ_H
#define EXEUNT_TESTS_FUZZ_H

#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Takes what is wrong, or "". */
static inline void fuzz_report(const char *fault)
{
    if (*fault) {
        fprintf(stderr, "does not hold: %s\n", fault);
        abort();
    }
}

#endif
