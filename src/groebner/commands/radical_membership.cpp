#include "groebner/commands/radical_membership.hpp"

#include "groebner/commands/certified.hpp"
#include "groebner/commands/derived.hpp"
#include "groebner/ideal/powers.hpp"

namespace groebner::detail::commands {
namespace {

// The least power of F in the ideal, and how it is made from the generators.
struct PowerInIdeal {
  std::optional<Exponent> exponent = {};
  std::optional<Polynomials> cofactors = {};
  bool proved = true;
};

PowerInIdeal find_power(const Job& job, const Polynomial& given, const Polynomials& generators) {
  const Ideal ideal = under_grevlex(unobserved(job, generators));
  const Polynomial f = change_ring(given, ideal.ring());
  const auto exponent = job.if_affordable("the least power", [&] { return least_power(ideal, f); });
  if (!exponent || !*exponent) return {};
  const Exponent m = **exponent;
  PowerInIdeal found{m,
                     job.if_affordable("the cofactors",
                                       [&] {
                                         Polynomials cofactors =
                                             ideal.cofactors(power(f, m)).value_or(Polynomials{});
                                         for (Polynomial& h : cofactors)
                                           h = change_ring(h, job.ring());
                                         return cofactors;
                                       }),
                     ideal.is_proved()};
  return found;
}

void tell_power(Page& page, const Formula& f, const PowerInIdeal& found,
                const Polynomials& generators, const std::string& letter) {
  if (!found.exponent) return;
  const std::string m = std::to_string(*found.exponent);
  const bool is_one_name = f.plain.find_first_of("*+-/^") == std::string::npos;
  const Formula power =
      (is_one_name ? f : symbol("(") + f + ")") + Formula{"^" + m, "^{" + m + "}"};
  Phrase words = Phrase("The least such power is ")
                 << (m == "1" ? f : power) << (m == "1" ? " itself." : ".");
  page.paragraph(found.cofactors ? words << " It equals" : words);
  if (!found.cofactors) return;
  const Formulas names = labels(letter, generators.size());
  page.lines({combination_of(*found.cofactors, names)});
  page.paragraph("where");
  page.definitions(names, generators);
}

Phrase radical_verdict(bool member, const Formula& f, bool has_nonzero) {
  const char* solution = "over the algebraic closure, there is a solution at which ";
  if (has_nonzero)
    return member ? Phrase("Yes, ") << f << " vanishes at every solution."
                  : Phrase("No: ") << solution << f << " does not vanish.";
  return member
             ? Phrase("Yes, a power of ") << f << " is in the ideal: it vanishes at every solution."
             : Phrase("No, no power of ")
                   << f << " is in the ideal: " << solution << "it does not vanish.";
}

// With the working on show, or on record.
Found<bool> by_an_inverse(Job& job, const Ideal& ideal, const Polynomial& f) {
  const Ideal prepared = under_grevlex(for_saturation(ideal, f));
  job.show({[prepared, f](Page& page) {
    page.paragraph(about_inverse(prepared, f)
                   << " So a power of " << formula(f)
                   << " is in the ideal exactly if the basis below is 1.");
  }});
  const Ideal inverted = observed(job, prepared);
  return {inverted.contains(power(prepared.generators().back(), 0)), inverted.is_proved()};
}

}  // namespace

Answer member_of_radical(Job& job) {
  const auto input = job.take_polynomial_and_list();
  const Polynomial& f = input.first;
  const Polynomials& generators = input.second;
  job.advise(under_grevlex(job.ring()));
  // It vanishes wherever the others do not, exactly if the product vanishes everywhere.
  Polynomial product = f;
  for (const Polynomial& g : job.nonzero()) product = product * g;
  const Ideal ideal = unobserved(job, generators);
  const auto [member, proved] = job.settings().steps || job.settings().certificate
                                    ? by_an_inverse(job, ideal, product)
                                    : radical_contains(ideal, product);

  const bool has_nonzero = !job.nonzero().empty();
  const PowerInIdeal found =
      member && !has_nonzero ? find_power(job, f, generators) : PowerInIdeal{};
  Answer answer{.ring = job.ring(),
                .facts = {{"member", member}},
                .yes = member,
                .proved = proved && found.proved};
  if (member) {
    answer.facts.push_back(found.exponent ? Fact{"power", std::size_t{*found.exponent}}
                                          : Fact{"power", std::monostate{}});
    answer.facts.push_back(found.cofactors ? Fact{"cofactors", *found.cofactors}
                                           : Fact{"cofactors", std::monostate{}});
  }
  answer.tell = [=, yes = member, letter = job.input_letter()](Page& page) {
    page.paragraph(radical_verdict(yes, formula(f), has_nonzero));
    tell_power(page, formula(f), found, generators, letter);
  };
  return certified(std::move(answer), job, [&] {
    return membership_certificate(power(job.derivation().entries().front().polynomial, 0),
                                  job.derivation());
  });
}

}  // namespace groebner::detail::commands
