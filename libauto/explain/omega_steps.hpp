#pragma once

#include <vector>

#include "libauto/explain/document.hpp"
#include "libauto/omega/compare.hpp"
#include "libauto/omega/product.hpp"

namespace af {

/// Builds the product, adds each construction to `document`, and returns the result.
Buchi explain_product(Document& document, std::vector<Buchi> operands, const ProductOptions& options,
                      Budget& budget);

/// Says how a comparison came to its verdict, and shows the accepting run of a witness.
void explain_verdict(Document& document, Buchi first, Buchi second, const BuchiVerdict& verdict,
                     bool of_disjointness, Budget& budget);

/// `q0 ─a→ q1 ─b→ q1`, cut short after `most` moves; the path is not empty.
std::string show_edges(const std::vector<Edge>& path, const Buchi& buchi, std::size_t most = kNone);

}  // namespace af
