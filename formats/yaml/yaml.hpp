#pragma once

#include <cstddef>
#include <string>

#include "formats/yaml/node.hpp"

// Objects inside a larger YAML document, such as an exercise.
namespace af::yaml {

/// The object that a mapping describes, with the keys of a whole file.
Object object_of(const Input& input, const Node& map);
/// The lines of an object's file, each indented by `indent` blanks.
std::string nested_text(const Object& object, std::size_t indent, const WriteOptions& options = {});

}  // namespace af::yaml
