"""Seeded operands, biased toward limits, ties and the edges of limbs."""

from random import Random


def sample(random: Random, values: range) -> int:
    size = values.stop - values.start
    bits = random.randint(0, size.bit_length())
    magnitude = random.choice(
        [
            random.getrandbits(bits),
            random.getrandbits(bits),
            random.getrandbits(4) << bits,
            random.choice([1, 5]) * 10 ** (bits * 3 // 10),
            (1 << bits) + random.randint(-2, 2),
            values.start + random.randint(-2, 2),
        ]
    )
    return (random.choice([magnitude, -magnitude]) - values.start) % size + values.start
