#pragma once

#include <optional>
#include <string>
#include <vector>

#include "libauto/explain/document.hpp"
#include "libauto/finite/product.hpp"
#include "libauto/weighted/compare.hpp"

// Each function computes, adds its worked solution to `document`, and returns the result.
namespace af {

Weighted explain_product(Document& document, std::vector<Weighted> operands, const ProductOptions& options,
                         Budget& budget);

std::string explain_weighted_expression(Document& document, const Weighted& automaton,
                                        const std::vector<State>& order, Budget& budget);

WeightVerdict explain_compare_weights(Document& document, const Weighted& first, const Weighted& second,
                                      std::optional<std::uint64_t> max_length, Budget& budget);

}  // namespace af
