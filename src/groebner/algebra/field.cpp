#include "groebner/algebra/field.hpp"

#include "groebner/algebra/error.hpp"
#include "groebner/algebra/prime.hpp"

namespace groebner {

Field::Field(Kind kind, const Integer& characteristic)
    : kind_(kind), characteristic_(std::make_shared<const Integer>(characteristic)) {}

Field Field::rationals() { return {Kind::rational, 0}; }

Field Field::prime(const Integer& p) {
  if (!detail::is_prime(p)) {
    throw InputError(p.str() + " is not prime, so the integers modulo it are not a field");
  }
  return {Kind::prime, p};
}

Field Field::gaussian_rationals() { return {Kind::gaussian, 0}; }

Scalar Field::element(const Rational& value) const {
  if (kind_ == Kind::rational) return Scalar(value);
  if (kind_ == Kind::gaussian) return Scalar(Gaussian{value, 0});
  Residue fraction(numerator(value), characteristic_);
  if (denominator(value) != 1) {
    const Residue divisor(denominator(value), characteristic_);
    if (divisor.is_zero()) {
      throw InputError(value.str() + " is not in " + name() + ": its denominator is zero there");
    }
    fraction /= divisor;
  }
  return Scalar(std::move(fraction));
}

Scalar Field::imaginary_unit() const {
  if (!has_imaginary_unit()) throw InputError(name() + " has no element called i; QQ(i) has");
  return Scalar(Gaussian{0, 1});
}

bool Field::contains(const Scalar& scalar) const {
  if (kind_ == Kind::rational) return scalar.get_if<Rational>() != nullptr;
  if (kind_ == Kind::gaussian) return scalar.get_if<Gaussian>() != nullptr;
  const auto* residue = scalar.get_if<Residue>();
  return residue != nullptr && residue->prime() == characteristic();
}

std::string Field::name() const {
  if (kind_ == Kind::rational) return "QQ";
  if (kind_ == Kind::gaussian) return "QQ(i)";
  return "GF(" + characteristic().str() + ")";
}

bool Field::operator==(const Field& other) const {
  return kind_ == other.kind_ && characteristic() == other.characteristic();
}

}  // namespace groebner
