#pragma once

#include <string_view>

#include "formats/format.hpp"

namespace af::code {

bool recognizes(std::string_view head);
Object read(const Input& input);

}  // namespace af::code
