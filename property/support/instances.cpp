#include "support/generators.hpp"

template class rc::Gen<bool>;
template class rc::Gen<std::size_t>;
template class rc::Gen<groebner::Field>;
template class rc::Gen<groebner::MonomialOrder>;
template class rc::Gen<groebner::Ring>;
template class rc::Gen<groebner::Scalar>;
template class rc::Gen<groebner::Monomial>;
template class rc::Gen<groebner::Monomials>;
template class rc::Gen<groebner::MonomialIdeal>;
template class rc::Gen<groebner::Term>;
template class rc::Gen<groebner::Polynomial>;
template class rc::Gen<groebner::Polynomials>;
template class rc::Gen<groebner::DivisionProblem>;
template class rc::Gen<groebner::KnownIdeal>;
