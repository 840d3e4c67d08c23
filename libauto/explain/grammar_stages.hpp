#pragma once

#include "libauto/explain/document.hpp"
#include "libauto/grammar/transform.hpp"

namespace af {

/// Adds a section for each stage of one transformation: the sets that it works out round by round, and the
/// grammar after it with the changes marked.
void explain_stages(Document& document, const Stages& stages);

}  // namespace af
