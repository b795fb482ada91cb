// The picture and values of the chapter on the engine.

#include <cstdint>
#include <string>
#include <utility>

#include "figure.hpp"
#include "groebner/engine/f4/elimination.hpp"
#include "groebner/engine/f4/pairs.hpp"
#include "groebner/explain/svg.hpp"
#include "groebner/text/read.hpp"

namespace groebner::figures {
namespace {

namespace engine = detail::engine;

constexpr const char* katsura_four =
    "a + 2b + 2c + 2d + 2e - 1, a^2 + 2b^2 + 2c^2 + 2d^2 + 2e^2 - a, 2ab + 2bc + 2cd + 2de - b,"
    "b^2 + 2ac + 2bd + 2ce - c, 2bc + 2ad + 2be - d";

struct F4Step {
  engine::Matrix matrix;
  std::size_t new_elements = 0;
};

// The engine keeps no matrix whole, so this drives its steps by hand.
F4Step step_with_most_rows() {
  const Ring ring = make_ring("a, b, c, d, e", "grevlex");
  const engine::Exact input = engine::to_sparse(read_polynomials(ring, katsura_four));
  const engine::Settings settings;
  const engine::Arithmetic arithmetic{engine::Modulus(32003), settings.kernels};
  auto coefficients = engine::reduce(input.coefficients, arithmetic.modulus).value();
  const engine::Packing packing(ring.order(), 8);
  engine::Supports supports(packing, input.shape);
  engine::PairSet pairs(supports);
  for (const std::uint32_t g : supports.all()) pairs.add_generator(g);

  F4Step largest;
  while (pairs.size() > 0) {
    engine::Matrix matrix = engine::symbolic_preprocessing(
        engine::halves_of(pairs.select(), supports), pairs.basis(), supports, settings);
    const auto found = engine::eliminate({matrix, coefficients, arithmetic}, 1).rows;
    for (const engine::DenseRow& row : found) {
      engine::append_terms(row, matrix, supports.list.emplace_back(), coefficients.emplace_back());
      pairs.update(static_cast<std::uint32_t>(supports.list.size() - 1));
    }
    if (matrix.rows.size() > largest.matrix.rows.size())
      largest = {std::move(matrix), found.size()};
  }
  return largest;
}

std::string matrix_picture() {
  namespace colour = detail::colour;
  const engine::Matrix matrix = step_with_most_rows().matrix;
  const auto pivots = static_cast<double>(matrix.pivots.size());
  const auto width = static_cast<double>(matrix.columns());
  const double height = pivots + static_cast<double>(matrix.rows.size());
  const double unit = 600 / width;
  const auto at = [&](double x, double y) {
    return detail::Point{90 + (x * unit), 40 + (y * unit)};
  };
  detail::Svg svg(710, at(0, height).y + 15, "The entries of a matrix of F4");
  const auto box = [&](double x, double y, double right, double bottom, const detail::Pen& pen) {
    svg.polygon({at(x, y), at(right, y), at(right, bottom), at(x, bottom)}, pen);
  };
  double y = 0;
  for (const auto& [rows, fill] :
       {std::pair{&matrix.pivots, colour::blue}, std::pair{&matrix.rows, colour::orange}}) {
    for (const engine::Row& row : *rows) {
      for (const double x : row.columns) box(x + 0.1, y + 0.1, x + 0.9, y + 0.9, {.fill = fill});
      ++y;
    }
  }
  box(0, 0, width, height, {.stroke = colour::ink});
  svg.polyline({at(pivots, 0), at(pivots, height)}, {.stroke = colour::ink});
  svg.polyline({at(0, pivots), at(width, pivots)}, {.stroke = colour::ink});
  svg.text({at(pivots / 2, 0).x, 28}, "columns with a pivot", {});
  svg.text({at((pivots + width) / 2, 0).x, 28}, "free columns", {});
  svg.text({45, at(0, pivots / 2).y + 6}, "pivots", {});
  svg.text({45, at(0, (pivots + height) / 2).y + 6}, "rows", {});
  return svg.str();
}

std::string matrix_sizes() {
  const auto [matrix, new_elements] = step_with_most_rows();
  const auto entry = [](const std::string& key, std::size_t value) {
    return '"' + key + R"(": ")" + std::to_string(value) + '"';
  };
  return "{" + entry("rows", matrix.rows.size()) + ", " + entry("pivots", matrix.pivots.size()) +
         ", " + entry("free", matrix.free.size()) + ", " + entry("new", new_elements) + ", " +
         entry("for_two", engine::confirmations_needed(2)) + ", " +
         entry("for_large", engine::confirmations_needed(2147483647)) + "}\n";
}

const Figure engine_matrix{"engine-matrix", matrix_picture};
const Figure engine_values{"engine-values", matrix_sizes};

}  // namespace
}  // namespace groebner::figures
