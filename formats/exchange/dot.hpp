#pragma once

#include <string_view>

#include "formats/format.hpp"

// Reading machines from Graphviz's language, as LearnLib, AALpy, textbooks and aftools itself draw them.
namespace af {

bool recognizes_dot(std::string_view head);
Object read_dot(const Input& input);

}  // namespace af
