#include <gtest/gtest.h>

#include "groebner/algebra/prime.hpp"
#include "groebner/groebner.hpp"

namespace groebner {
namespace {

TEST(PrimeField, AgreesWithTrialDivision) {
  for (int n = -2; n < 3000; ++n) {
    bool prime = n >= 2;
    for (int d = 2; d * d <= n; ++d) prime = prime && n % d != 0;
    EXPECT_EQ(detail::is_prime(n), prime) << n;
  }
}

TEST(PrimeField, RefusesStrongPseudoprimes) {
  // The least ones for the first 1, 4, 9, 12 and 13 prime bases.
  for (const char* n : {"2047", "3215031751", "3825123056546413051", "318665857834031151167461",
                        "3317044064679887385961981"}) {
    EXPECT_THROW(Field::prime(Integer(n)), InputError) << n;
  }
}

TEST(PrimeField, InvertsModuloALargePrime) {
  const Integer p = (Integer(1) << 127U) - 1;
  const Field field = Field::prime(p);
  EXPECT_EQ(field.element(Rational(1, 2)), field.element(Rational((p + 1) / 2)));
}

TEST(PrimeField, RefusesAVanishingDenominator) {
  EXPECT_THROW((void)Field::prime(7).element(Rational(1, 14)), InputError);
}

TEST(Scalar, RefusesToMixFields) {
  EXPECT_THROW(Field::prime(5).one() + Field::prime(7).one(), InputError);
  EXPECT_THROW(Field::rationals().one() * Field::gaussian_rationals().one(), InputError);
}

TEST(Scalar, RefusesToDivideByZero) {
  for (const Field& field : {Field::rationals(), Field::prime(2), Field::gaussian_rationals()}) {
    EXPECT_THROW(field.one() / field.zero(), InputError) << field.name();
  }
}

}  // namespace
}  // namespace groebner
