#pragma once

#include <optional>

#include "libauto/explain/document.hpp"
#include "libauto/transducer/compare.hpp"
#include "libauto/transducer/reduce.hpp"
#include "libauto/transducer/run.hpp"

// Each `explain_` function computes, adds its worked solution to `document`, and returns the result.
namespace af {

Mealy explain_reduce(Document& document, const Mealy& mealy, const MinimizeOptions& options, Budget& budget);
Moore explain_reduce(Document& document, const Moore& moore, const MinimizeOptions& options, Budget& budget);

std::optional<OutputDifference> explain_difference(Document& document, const Transducer& first,
                                                   const Transducer& second, Budget& budget);

/// A row each for the states, inputs and outputs of a run, up to `most_steps` moves.
Document::Table run_table(const Transducer& machine, const Transduction& run, std::size_t most_steps = kNone);
Document::Table distinguishability_table(const Transducer& machine, const Distinguishability& pairs);

}  // namespace af
