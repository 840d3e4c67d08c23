#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "formats/options.hpp"
#include "formats/sink.hpp"
#include "formats/source.hpp"
#include "libauto/object/object.hpp"

// Reading and writing objects in every format.
namespace af {

/// Reads the object that `source` describes. Errors and `warnings` come with their positions.
Object read_object(const Source& source, const ReadOptions& options, std::vector<Diagnostic>& warnings);
/// The same from text, without the warnings.
Object read_object(std::string text, const ReadOptions& options = {});

void write_object(const Object& object, std::string_view format, const WriteOptions& options, Sink& out);
std::string write_object(const Object& object, std::string_view format, const WriteOptions& options = {});

/// `yaml` for machines, `grammar` for grammars, `regex` for expressions, `equations` for equations.
std::string_view default_format(Kind kind);
/// The format that the extension of `path` asks for, or "". `.txt` is the kind's text form.
std::string_view format_for_path(std::string_view path, Kind kind);

}  // namespace af
