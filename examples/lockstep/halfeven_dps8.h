/* The DPS8's fixed-point and floating-point instructions, from the static library that lib.rs builds.
 * This is an example to copy and change. It is not a supported ABI. */
#ifndef HALFEVEN_DPS8_H
#define HALFEVEN_DPS8_H

#include <stdbool.h>
#include <stdint.h>

/* Whose rules to follow: Honeywell's manuals, or the DPS8M simulator. */
enum { HALFEVEN_MANUAL, HALFEVEN_DPS8M };

/* The fault that an instruction raises. */
enum { HALFEVEN_NO_FAULT, HALFEVEN_OVERFLOW, HALFEVEN_DIVIDE_CHECK };

/* All that an instruction reads or writes. A word is in the low 36 bits. Keep this as `State` is in lib.rs. */
typedef struct {
    uint64_t a, q;
    uint64_t y[2]; /* The operand in memory. An instruction on one word uses the first. */
    uint8_t e;
    bool zero, negative, carry, overflow, exponent_overflow, exponent_underflow, overflow_mask;
    uint8_t fault;
} halfeven_dps8_state;

/* Runs the instruction that has this mnemonic, in lower case, and leaves the state as the next instruction or the
 * fault handler finds it. Returns false, and changes nothing, for an unknown mnemonic or rules, or a null pointer. */
bool halfeven_dps8_execute(int rules, const char *mnemonic, halfeven_dps8_state *state);

#endif
