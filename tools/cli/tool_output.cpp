#include "formats/document/render.hpp"
#include "formats/picture/picture.hpp"
#include "libauto/core/text.hpp"
#include "tools/cli/tool_state.hpp"

namespace af::cli {
namespace {

/// `-t`, else what the extension asks for, else `otherwise`.
std::string_view first_of(std::string_view asked, std::string_view by_extension, std::string_view otherwise) {
  if (!asked.empty()) return asked;
  return by_extension.empty() ? otherwise : by_extension;
}

/// The format of the picture that `-t` or `-o` asks for, or "".
std::string_view picture_asked_for(const Interface& interface) {
  const std::string& asked = interface["to"].choice;
  const std::string_view format =
      diagram_format_for_path(asked.empty() ? interface["output"].choice : "." + asked);
  return format == "text" ? "" : format;
}

}  // namespace

const std::string& Tool::output_format() const {
  impl_->format_was_consulted = true;
  return impl_->interface["to"].choice;
}

const std::string& Tool::output_path() const { return impl_->interface["output"].choice; }

bool Tool::json() const {
  const std::string& format = impl_->interface["to"].choice;
  return given("json") || format == "json" || (format.empty() && output_path().ends_with(".json"));
}

Sink& Tool::out() {
  impl_->progress.erase();
  std::optional<FileSink>& out = impl_->out;
  return out ? *out : out.emplace(output_path().empty() ? "-" : output_path());
}

void Tool::write(const Object& object) {
  const Kind kind = kind_of(object);
  const std::string_view by_extension = given("json") ? "json" : format_for_path(output_path(), kind);
  write_object(object, first_of(output_format(), by_extension, default_format(kind)), write_options(), out());
}

void Tool::write(const Diagram& diagram) {
  write_diagram(diagram, first_of(output_format(), diagram_format_for_path(output_path()), "text"), out());
}

void Tool::write(const Document& document) {
  write_document(document, first_of(output_format(), document_format_for_path(output_path()), "text"), out());
}

bool Tool::wants_picture() const { return !picture_asked_for(impl_->interface).empty(); }

void Tool::write_json(Value::Map answer) { out() << Value(std::move(answer)).json() << '\n'; }

Document* Tool::steps() {
  std::optional<Document>& steps = impl_->steps;
  return steps ? &*steps : nullptr;
}

void Tool::warn(const Diagnostic& warning) { impl_->report(warning, tr("warning")); }

void Tool::note(const std::string& message) { impl_->report({message, {}, {}, {}}, tr("note")); }

void Tool::Impl::tell(std::string_view text) {
  progress.erase();
  try {
    if (out) out->flush();
  } catch (const Error&) {
    write_standard_error(text);
    throw;
  }
  write_standard_error(text);
}

void Tool::Impl::report(Diagnostic diagnostic, std::string_view severity) {
  if (diagnostic.span && sources.size() == 1) sources.front().locate(diagnostic);
  if (diagnostic.position.file.empty()) diagnostic.position.file = interface.name;
  tell(render_diagnostic(diagnostic, severity));
}

void Tool::Impl::check_destinations() const {
  const Option& file = interface["steps-to"];
  if (file.given && document_format_for_path(file.choice).empty()) {
    throw Error(tr("cannot tell the format of the steps from the name '{}'", file.choice),
                tr("end it in .txt, .md, .tex or .html"));
  }
  if (interface["output"].given && interface["output"].choice.empty())
    throw Error(tr("the option '{}' needs a value", "--output"));
}

void Tool::Impl::check_format_was_followed() {
  const std::string_view format = first_of(interface["to"].choice, picture_asked_for(interface), "text");
  if (format_was_consulted || format == "text" || format == "json") return;
  out.reset();
  throw Error(tr("this answer cannot be written as '{}'", format), tr("it is text, or JSON with --json"));
}

void Tool::Impl::write_steps() {
  if (!steps) return;
  if (steps->blocks.empty()) steps->paragraph(tr("There are no steps to show for this."));
  if (interface["steps"].given) {
    StringSink text;
    write_document(*steps, "text", text);
    write_standard_error(text.take());
  }
  if (const Option& file = interface["steps-to"]; file.given) {
    FileSink sink(file.choice);
    write_document(*steps, document_format_for_path(file.choice), sink);
    sink.finish();
  }
}

}  // namespace af::cli
