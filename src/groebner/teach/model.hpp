/// @file
/// The program's own working, in the form that `mark` reads.
#pragma once

#include <string>

#include "groebner/explain/formula.hpp"
#include "groebner/explain/working.hpp"

namespace groebner::detail::teach {

/// `f1 = …` for each of the list.
Formulas model_definitions(const Polynomials& list);

/// The division of `f`, which has that name, by the polynomials `f1`, … at these positions.
Formulas model_division(const Polynomial& f, const Polynomials& list,
                        const std::vector<std::size_t>& positions);

/// The definitions, each pair, and the basis that the run ends with.
Formulas model_run(const Run& run);

/// The headers for `ring`, and then the lines.
std::string working_file(const Ring& ring, const Formulas& lines);

/// As in `reduced: x, y`.
Formula model_list(const std::string& word, const Formulas& items);

}  // namespace groebner::detail::teach
