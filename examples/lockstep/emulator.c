/* A piece of an emulator, with its own ADA, SBA and DVF, run in lock step with halfeven's.
 *
 *     emulator [manual | dps8m]
 *
 * It prints the first difference and exits with 1, or exits with 0 if there is none. These routines follow the manual,
 * so with `dps8m` it finds a place where that simulator does not. */
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "halfeven_dps8.h"

#define STEPS 300000L
#define SIGN (UINT64_C(1) << 35)
#define WORD (2 * SIGN - 1)

/* A real emulator has a state of its own, and copies it to one of these. */
typedef halfeven_dps8_state state;

static void add_to_a(state *cpu, uint64_t addend, uint64_t carry_in) {
    uint64_t sum = cpu->a + addend + carry_in;
    bool overflows = (cpu->a ^ sum) & (addend ^ sum) & SIGN;
    cpu->a = sum & WORD;
    cpu->zero = cpu->a == 0;
    cpu->negative = cpu->a & SIGN;
    cpu->carry = sum > WORD;
    cpu->overflow |= overflows;
    cpu->fault = overflows && !cpu->overflow_mask ? HALFEVEN_OVERFLOW : HALFEVEN_NO_FAULT;
}

static void ada(state *cpu) { add_to_a(cpu, cpu->y[0], 0); }

static void sba(state *cpu) { add_to_a(cpu, ~cpu->y[0] & WORD, 1); }

static uint64_t negated(uint64_t word) { return -word & WORD; }

/* Divides the magnitudes by shift and subtract, and then applies the signs. */
static void dvf(state *cpu) {
    bool dividend_negative = cpu->a & SIGN, divisor_negative = cpu->y[0] & SIGN;
    uint64_t divisor = divisor_negative ? negated(cpu->y[0]) : cpu->y[0];
    uint64_t high = cpu->a, low = cpu->q & ~UINT64_C(1), quotient = 0;
    if (dividend_negative) {
        high = low == 0 ? negated(high) : ~high & WORD;
        low = negated(low);
    }
    if (high >= divisor) {
        cpu->a = high;
        cpu->q = low;
        cpu->zero = divisor == 0;
        cpu->negative = dividend_negative;
        cpu->fault = HALFEVEN_DIVIDE_CHECK;
        return;
    }
    for (int bit = 35; bit > 0; bit--) {
        high = high << 1 | (low >> bit & 1);
        bool fits = high >= divisor;
        high -= fits ? divisor : 0;
        quotient = quotient << 1 | fits;
    }
    cpu->a = dividend_negative != divisor_negative ? negated(quotient) : quotient;
    cpu->q = dividend_negative ? negated(high) : high;
    cpu->zero = cpu->a == 0;
    cpu->negative = cpu->a & SIGN;
    cpu->fault = HALFEVEN_NO_FAULT;
}

static const struct {
    const char *mnemonic;
    void (*execute)(state *);
} instructions[] = {{"ada", ada}, {"sba", sba}, {"dvf", dvf}};

/* The top bits of a linear congruential generator, so that every run is the same. */
static uint64_t random_bits(int count) {
    static uint64_t seed = 72;
    seed = seed * UINT64_C(6364136223846793005) + 1;
    return seed >> (64 - count);
}

/* Faults hide at the limits, so half of the words are at one or next to it. */
static uint64_t random_word(void) {
    static const uint64_t limits[] = {0, 1, 2, SIGN / 2, SIGN - 1, SIGN, SIGN + 1, WORD};
    return random_bits(1) ? limits[random_bits(3)] : random_bits(36);
}

static state random_state(void) {
    state cpu = {0};
    cpu.a = random_word();
    cpu.q = random_word();
    cpu.y[0] = random_word();
    cpu.carry = random_bits(1);
    cpu.overflow = random_bits(1);
    cpu.overflow_mask = random_bits(1);
    return cpu;
}

/* The name of the first field that differs, or NULL. Padding rules out memcmp. */
static const char *difference(const state *ours, const state *theirs) {
#define COMPARE(field) if (ours->field != theirs->field) return #field
    COMPARE(a);
    COMPARE(q);
    COMPARE(y[0]);
    COMPARE(y[1]);
    COMPARE(e);
    COMPARE(zero);
    COMPARE(negative);
    COMPARE(carry);
    COMPARE(overflow);
    COMPARE(exponent_overflow);
    COMPARE(exponent_underflow);
    COMPARE(overflow_mask);
    COMPARE(fault);
#undef COMPARE
    return NULL;
}

static void print(const char *label, const state *cpu) {
    printf("  %-8s  A = %012" PRIo64 "  Q = %012" PRIo64 "  Y = %012" PRIo64 "  %c%c%c%c%c  fault %d\n", label, cpu->a,
           cpu->q, cpu->y[0], cpu->zero ? 'Z' : '-', cpu->negative ? 'N' : '-', cpu->carry ? 'C' : '-',
           cpu->overflow ? 'O' : '-', cpu->overflow_mask ? 'M' : '-', cpu->fault);
}

int main(int argc, char **argv) {
    const char *choice = argc > 1 ? argv[1] : "manual";
    int rules = strcmp(choice, "dps8m") == 0 ? HALFEVEN_DPS8M : HALFEVEN_MANUAL;
    if (argc > 2 || (rules == HALFEVEN_MANUAL && strcmp(choice, "manual") != 0)) {
        fprintf(stderr, "usage: %s [manual | dps8m]\n", argv[0]);
        return 2;
    }
    for (long step = 0; step < STEPS; step++) {
        size_t index = (size_t)step % (sizeof instructions / sizeof *instructions);
        const char *mnemonic = instructions[index].mnemonic;
        state before = random_state(), ours = before, theirs = before;
        instructions[index].execute(&ours);
        if (!halfeven_dps8_execute(rules, mnemonic, &theirs)) {
            fprintf(stderr, "halfeven has no instruction %s\n", mnemonic);
            return 2;
        }
        const char *field = difference(&ours, &theirs);
        if (field) {
            printf("step %ld: %s differs in %s\n", step, mnemonic, field);
            print("before", &before);
            print("emulator", &ours);
            print("halfeven", &theirs);
            return 1;
        }
    }
    printf("%ld steps agree\n", STEPS);
    return 0;
}
