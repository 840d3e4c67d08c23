#pragma once

#include <string>

namespace af::yaml {

/// YAML that we wrote, as JSON. There every name that looks like a number or a Boolean has quotes.
std::string as_json(const std::string& text);

}  // namespace af::yaml
