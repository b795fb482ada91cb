#include "groebner/commands/advice.hpp"

#include <boost/algorithm/string/join.hpp>

#include "groebner/engine/engine.hpp"
#include "groebner/ideal/other_rings.hpp"

namespace groebner::detail::commands {

std::string lighter_ways(const Ring& ring, const Settings& settings) {
  const Field& field = ring.field();
  std::vector<std::string> ways;
  if (ring.variable_count() > 1 && ring != under_grevlex(ring))
    ways.emplace_back("with --order grevlex");
  const bool needs_the_field = settings.real || settings.positive || settings.points ||
                               (!is_prime_field(field) && field != Field::gaussian_rationals());
  if (has_parameters(field)) ways.emplace_back("with numbers for some of the parameters");
  if (settings.in_full) ways.emplace_back("without --in-full");
  if (!needs_the_field && (field == Field::rationals() || !engine::fits_in_words(field)))
    ways.emplace_back("with --field \"GF(32003)\"");
  if (settings.algorithm != Algorithm::automatic && settings.algorithm != Algorithm::f4)
    ways.emplace_back("with --algorithm auto");
  if (settings.digits > Settings{}.digits) ways.emplace_back("with fewer --digits");
  if (settings.steps)
    ways.emplace_back(settings.divisions ? "without --steps or --divisions" : "without --steps");
  if (settings.certificate) ways.emplace_back("without --certificate");
  if (settings.proved) ways.emplace_back("without --proved");
  if (settings.exact) ways.emplace_back("without --exact");
  if (ways.empty()) return "";
  return "Where you have the choice, the work is often lighter " + boost::join(ways, ", or ") + ".";
}

}  // namespace groebner::detail::commands
