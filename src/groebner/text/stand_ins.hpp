/// @file
/// New variables that stand for roots, sines and cosines, and the equations that tie them.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "groebner/algebra/ring.hpp"
#include "groebner/text/expression/variables.hpp"

namespace groebner::detail {

/// The system can't be rewritten; perhaps with other advice.
struct GiveUp {
  std::optional<std::string> way_out = {};
};

struct Angle {
  std::string cosine;
  std::string sine;
};

class StandIns {
 public:
  explicit StandIns(const Ring& ring) : ring_(ring), known_(ring.variables(), ring.field()) {}

  /// Each gives the same names again for the same argument.
  std::string root(const std::string& radicand, const std::string& degree);
  Angle angle(const std::string& argument);
  /// This name occurs outside every sine and cosine.
  void keep(const std::string& name) { names_outside_.insert(name); }
  [[nodiscard]] bool is_known(std::string_view name) const { return known_.contains(name); }

  // Parts of the advice: the equations as arguments, the ring as options, and what each name means.
  [[nodiscard]] std::string relations(const char* option = "") const;
  [[nodiscard]] std::string ring_options() const;
  [[nodiscard]] std::string remarks() const;

 private:
  using Names = std::set<std::string>;  // as typed, so one may be a run of letters

  [[nodiscard]] bool is_among(const Names& runs, const std::string& name) const;
  [[nodiscard]] bool is_angle(const std::string& name) const;
  [[nodiscard]] bool stays(const std::string& name) const;
  Angle simple_angle(const std::string& argument);
  bool claim_letters_of(const std::string& angle);
  [[nodiscard]] std::string free_index(const std::vector<std::string>& letters,
                                       std::string index) const;

  Ring ring_;
  Variables known_;
  std::map<std::string, std::string> roots_;
  std::map<std::string, Angle> angles_;
  std::map<std::string, std::string> angle_of_;  // each letter that is in one
  std::vector<std::string> added_;
  std::vector<std::string> added_parameters_;
  std::vector<std::string> relations_;
  std::vector<std::string> meanings_;
  Names names_outside_;  // of every sine and cosine
  bool has_even_root_ = false;
};

}  // namespace groebner::detail
