#include "cli/job.hpp"

#include <unistd.h>

#include <algorithm>
#include <iterator>
#include <map>
#include <utility>

#include "cli/command.hpp"
#include "cli/sources.hpp"
#include "cli/watchdog.hpp"
#include "groebner/algebra/error.hpp"
#include "groebner/explain/formula.hpp"

namespace groebner::cli {
namespace {

std::string try_the_example(const Request& request) {
  return "\nFor example: " + command_named(request.command).example;
}

// The shell splits x^2 - y into three arguments, of which the middle one would mean standard input.
void require_quotes(const std::vector<Operand>& operands) {
  for (const auto& [text, is_file] : operands) {
    const bool is_operator = text == "+" || text == "=" ||
                             (text == "-" && operands.size() > 1 && isatty(STDIN_FILENO) != 0);
    if (is_operator && !is_file) {
      throw InputError(
          "'" + text +
          "' stands alone as an argument; put each polynomial in quotes, as in \"x^2 - y\"");
    }
  }
}

detail::Input read(Request& request) {
  require_quotes(request.operands);
  if (request.operands.empty()) {
    if (isatty(STDIN_FILENO) != 0) {
      throw InputError("no polynomials were given, as arguments, in a file or through a pipe" +
                       try_the_example(request));
    }
    request.operands.push_back({"-", true});
  }
  std::vector<detail::Source> sources;
  sources.reserve(request.operands.size() + request.second_operands.size());
  for (const Operand& operand : request.operands) {
    sources.push_back(
        source_of(operand, "argument " + std::to_string(sources.size() + 1), request.notes));
  }
  for (const Operand& operand : request.second_operands) {
    sources.push_back(
        source_of(operand, request.command == "saturate" ? "--by" : "--with", request.notes));
  }
  // With --drop, the order is one on the variables that are left.
  const std::optional<std::string> order =
      request.drop && request.order ? "grevlex" : request.order;
  return detail::read_input(
      std::move(sources), {.variables = request.variables, .order = order, .field = request.field});
}

Algorithm algorithm_named(const std::string& name) {
  static const std::map<std::string, Algorithm> algorithms{
      {"auto", Algorithm::automatic}, {"rounds", Algorithm::rounds},
      {"repeat", Algorithm::repeat},  {"queue", Algorithm::queue},
      {"sweep", Algorithm::sweep},    {"criteria", Algorithm::criteria},
      {"f4", Algorithm::f4}};
  return algorithms.at(name);
}

}  // namespace

Job::Job(Request request) : request_(std::move(request)), input_(read(request_)) {
  if (request_.quiet) return;
  for (const auto* notes : {&request_.notes, &input_.notes}) {
    for (const std::string& note : *notes) print_message("note: " + note);
  }
}

Convention Job::convention() const {
  return request_.fraction_free ? Convention::fraction_free : Convention::monic;
}

Polynomials Job::take_polynomials() { return take_sources(0, request_.operands.size()); }

Polynomials Job::take_exactly(std::size_t count) {
  Polynomials all = take_polynomials();
  if (all.size() != count) {
    refuse("takes " + std::to_string(count) + (count == 1 ? " polynomial" : " polynomials") +
           ", but got " + std::to_string(all.size()) + "; put each in quotes");
  }
  if (std::ranges::any_of(all, &Polynomial::is_zero)) {
    refuse("needs a leading term, and the zero polynomial has none");
  }
  return all;
}

std::pair<Polynomial, Polynomials> Job::take_first_and_others() {
  Polynomials all = take_polynomials();
  if (all.size() < 2) refuse("needs a polynomial F, and at least one more after it");
  Polynomial first = std::move(all.front());
  all.erase(all.begin());
  return {std::move(first), std::move(all)};
}

Polynomials Job::take_second_list() {
  if (request_.second_operands.empty()) refuse("needs a second ideal, after --with");
  return take_sources(request_.operands.size(), input_.polynomials.size());
}

std::string Job::input_letter() const { return detail::unused_letter(ring(), "fpF"); }

std::string Job::basis_letter() const { return detail::unused_letter(ring(), "gbG"); }

Options Job::unobserved_options() const {
  return {.algorithm = algorithm_named(request_.algorithm),
          .convention = convention(),
          .proved = request_.proved,
          .seed = request_.seed,
          .threads = request_.threads,
          .progress = report_progress};
}

Options Job::options(const Polynomials& generators, detail::Goal goal) {
  Options options = unobserved_options();
  if (request_.steps) {
    auto& part =
        working_.emplace_back(detail::Run{generators, input_letter(), goal, options.algorithm, {}});
    options.observe = [run = &std::get<detail::Run>(part)](const Step& step) {
      run->steps.push_back(step);
    };
  }
  if (request_.certificate) {
    options.observe = [show = options.observe,
                       derivation = &derivations_.emplace_back(generators)](const Step& step) {
      derivation->record(step);
      if (show) show(step);
    };
  }
  return options;
}

Ideal Job::ideal(Polynomials generators) {
  Options observed = options(generators, detail::Goal::reduced_basis);
  return {ring(), std::move(generators), std::move(observed)};
}

void Job::show_division(const Polynomial& f, const Polynomials& divisors,
                        const std::string& letter) {
  if (request_.steps) working_.emplace_back(detail::long_division(f, divisors, letter));
}

void Job::show(Passage passage) {
  if (request_.steps) working_.emplace_back(std::move(passage));
}

Polynomial Job::normal_form(const Polynomial& f, const Ideal& ideal) {
  if (request_.steps) show_division(f, ideal.basis(), basis_letter());
  return ideal.normal_form(f);
}

Polynomials Job::take_sources(std::size_t first, std::size_t last) {
  Polynomials all;
  for (std::size_t i = first; i < last; ++i) {
    std::ranges::move(std::exchange(input_.polynomials[i], {}), std::back_inserter(all));
  }
  return all;
}

void Job::refuse(const std::string& problem) const {
  throw InputError("'" + request_.command + "' " + problem + try_the_example(request_));
}

}  // namespace groebner::cli
