// A limb has 32 bits in WebAssembly, but the machine multiplies and divides 64. GMP, MPFR and FLINT
// don't know this processor, and would work with halves of limbs.

#undef umul_ppmm
#define umul_ppmm(high, low, left, right)                                                          \
  do {                                                                                             \
    unsigned long long wide_ = (unsigned long long)(unsigned long)(left) * (unsigned long)(right); \
    (high) = (unsigned long)(wide_ >> 32);                                                         \
    (low) = (unsigned long)wide_;                                                                  \
  } while (0)

#undef udiv_qrnnd
#define udiv_qrnnd(quotient, remainder, high, low, divisor)                     \
  do {                                                                          \
    unsigned long long wide_ =                                                  \
        (unsigned long long)(unsigned long)(high) << 32 | (unsigned long)(low); \
    unsigned long divisor_ = (divisor);                                         \
    (quotient) = (unsigned long)(wide_ / divisor_);                             \
    (remainder) = (unsigned long)(wide_ % divisor_);                            \
  } while (0)

#undef count_leading_zeros
#define count_leading_zeros(count, limb) ((count) = __builtin_clzl(limb))

#undef count_trailing_zeros
#define count_trailing_zeros(count, limb) ((count) = __builtin_ctzl(limb))
