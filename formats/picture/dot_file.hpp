#pragma once

#include "formats/format.hpp"

// DOT files that read back as the object that they draw. The labels are enough for a finite, Büchi, Mealy or
// Moore machine with ordinary names. Anything else also carries its YAML, in comments after the graph.
namespace af {

void write_dot_file(const Object& object, const WriteOptions& options, Sink& out);
/// Also reads other programs' files.
Object read_dot_file(const Input& input);

}  // namespace af
