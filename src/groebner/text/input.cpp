#include "groebner/text/input.hpp"

#include <algorithm>
#include <deque>
#include <iterator>
#include <optional>
#include <utility>

#include "groebner/order/named_orders.hpp"
#include "groebner/text/expression/decode.hpp"
#include "groebner/text/expression/expression.hpp"
#include "groebner/text/expression/variable_list.hpp"
#include "groebner/text/letters.hpp"
#include "groebner/text/system/field_name.hpp"
#include "groebner/text/system/headers.hpp"
#include "groebner/text/system/labels.hpp"
#include "groebner/text/system/order_name.hpp"
#include "groebner/text/system/undeclared.hpp"

namespace groebner::detail {
namespace {

using Names = std::vector<std::string>;

Field agreed_field(const std::vector<Place>& spellings) {
  if (spellings.empty()) return Field::rationals();
  Field field = read_field(spellings.front());
  for (const Place& other : spellings) {
    if (other.view() == spellings.front().view() || read_field(other) == field) continue;
    refuse(other, "this is not the field of " + spellings.front().text->name,
           "Choose one field for all the input with --field.");
  }
  return field;
}

// The variables of the first list, then those that only later lists have.
std::optional<Names> agreed_variables(const std::vector<Place>& lists, const Field& field,
                                      Notes& notes) {
  if (lists.empty()) return std::nullopt;
  Names names = read_variables(lists.front(), field);
  for (std::size_t i = 1; i < lists.size(); ++i) {
    const Names others = read_variables(lists[i], field);
    if (others == names) continue;
    const Variables known(names, field);
    std::ranges::copy_if(others, std::back_inserter(names),
                         [&](const std::string& name) { return !known.contains(name); });
    require_few_variables(names.size(), lists[i]);
    notes.add("variables", lists[i],
              "the lists of variables differ, and are read as " + quote(join(names, ", ")) +
                  "; choose another with --vars");
  }
  return names;
}

MonomialOrder agreed_order(const std::vector<Place>& spellings, std::size_t count, Notes& notes) {
  if (spellings.empty()) return grevlex(count);
  MonomialOrder order = read_order(spellings.front(), count);
  for (const Place& other : spellings) {
    if (other.view() == spellings.front().view() || read_order(other, count) == order) continue;
    notes.add("order", other,
              "the order of " + spellings.front().text->name + ", " + excerpt(order.name()) +
                  ", is used in place of this one; choose another with --order");
  }
  return order;
}

// One reading of all the sources. It owns the texts that places point into.
class Reading {
 public:
  Reading(std::vector<Source> sources, bool may_be_msolve) {
    for (Source& source : sources) {
      const Text& text = texts_.emplace_back(std::move(source.text));
      is_file_.push_back(source.is_file);
      const auto msolve = may_be_msolve ? read_msolve_headers(text, notes_) : std::nullopt;
      headers_.push_back(msolve ? *msolve : read_headers(text, notes_));
    }
  }

  Input read(const RingOptions& options) {
    const Field field = agreed_field(spellings(options.field, "the field", &Headers::field));
    const auto declared = agreed_variables(
        spellings(options.variables, "the variables", &Headers::variables), field, notes_);
    find_entries(declared, field);
    require_polynomials();
    const Names names =
        declared ? *declared : infer_variables(survey(expressions()), field, notes_);
    const auto orders = spellings(options.order, "the order", &Headers::order);
    return evaluate(Ring(field, names, agreed_order(orders, names.size(), notes_)));
  }

  Input read(const Ring& ring) {
    find_entries(ring.variables(), ring.field());
    return evaluate(ring);
  }

 private:
  // The option if it is given, and else what the headers say.
  std::vector<Place> spellings(const std::optional<std::string>& option, const std::string& name,
                               std::optional<Place> Headers::* slot) {
    if (option) return {all_of(texts_.emplace_back(decode(name, *option)))};
    std::vector<Place> places;
    for (const Headers& headers : headers_) {
      if (const auto& place = headers.*slot) places.push_back(*place);
    }
    return places;
  }

  void find_entries(const std::optional<Names>& declared, const Field& field) {
    const Variables known(declared.value_or(Names{}), field);
    for (const Headers& headers : headers_) {
      layouts_.push_back(read_layout(headers.body, headers.lines, known, notes_));
    }
    std::vector<Group> groups(1);  // the first holds the arguments
    for (std::size_t i = 0; i < layouts_.size(); ++i) {
      Group& group = is_file_[i] ? groups.emplace_back() : groups.front();
      for (Entry& entry : layouts_[i].entries) group.push_back(&entry);
    }
    drop_labels(groups, declared ? &known : nullptr, notes_);
  }

  void require_polynomials() const {
    const std::string way_out = "; write one like x^2 - y, or 0 for the zero ideal";
    if (layouts_.empty()) throw InputError("no polynomial is given" + way_out);
    for (std::size_t i = 0; i < layouts_.size(); ++i) {
      if (!layouts_[i].entries.empty() || layouts_[i].has_list) continue;
      throw InputError(texts_[i].name + " is empty: it holds no polynomial" + way_out);
    }
  }

  [[nodiscard]] std::vector<Place> expressions() const {
    std::vector<Place> places;
    for (const Layout& layout : layouts_) {
      for (const Entry& entry : layout.entries) places.push_back(entry.place);
    }
    return places;
  }

  // The bytes of á are those of α in a Greek code page, and of б in a Cyrillic one.
  void note_guessed_letters(const Ring& ring) {
    const auto is_latin_past_ascii = [](const Letter& c) {
      return c.code >= 0x80 && c.code <= U'ƒ';
    };
    for (const Text& text : texts_) {
      if (!text.is_guessed) continue;
      for (const std::string& name : ring.variables()) {
        if (std::ranges::none_of(characters_of(name), is_latin_past_ascii)) continue;
        const std::size_t at = text.content.find(name);
        if (at == std::string::npos) continue;
        notes_.add("code page", {&text, at, at},
                   "this is not UTF-8, and is read in Windows-1252 as " + quote(name) +
                       "; if you wrote other letters, save the file as UTF-8");
        return;
      }
    }
  }

  Input evaluate(const Ring& ring) {
    note_guessed_letters(ring);
    ExpressionReader reader(ring.field(), ring.variables(), notes_);
    std::vector<Polynomials> all;
    for (const Layout& layout : layouts_) {
      Polynomials& polynomials = all.emplace_back();
      polynomials.reserve(layout.entries.size());
      for (const Entry& entry : layout.entries) {
        Polynomial& f = polynomials.emplace_back(ring);
        for (Expansion terms = reader.read(entry.place); !terms.empty(); terms.pop_front()) {
          f += std::move(terms.front());
        }
      }
    }
    return {ring, std::move(all), notes_.messages()};
  }

  std::deque<Text> texts_;
  std::vector<bool> is_file_;
  std::vector<Headers> headers_;
  std::vector<Layout> layouts_;
  Notes notes_;
};

}  // namespace

Input read_input(std::vector<Source> sources, const RingOptions& options) {
  return Reading(std::move(sources), true).read(options);
}

Input read_input_in(const Ring& ring, std::vector<Source> sources) {
  return Reading(std::move(sources), false).read(ring);
}

}  // namespace groebner::detail
