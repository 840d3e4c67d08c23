#include "formats/text/lexing.hpp"
#include "libauto/explain/regex_from_nfa.hpp"
#include "tools/kinds/commands.hpp"

int main(int argc, char** argv) {
  using af::msg;
  af::cli::Tool tool("af2re", "[FILE]",
                     msg("Turn an automaton or equations into a simplified regular expression."));
  const auto& method =
      tool.choice("method", {"elimination", "arden", "kleene"},
                  msg("the construction; equations are solved by arden unless one is named"));
  const auto& order = tool.text("order", "STATES", msg("the states to remove first, between commas"));
  tool.example("re2nfa '(a+b)*abb' | dfamin | af2re", msg("there and back again"));
  tool.example("re2nfa '(ab)*' | dfamin | af2re --method arden --steps", msg("each use of Arden's lemma"));
  return tool.run(argc, argv, [&] {
    af::cli::Loaded loaded = tool.read();
    af::ToRegexOptions options;
    if (order) {
      for (const std::string_view name : af::text::split_outside(*order, ","))
        options.order.push_back(af::text::unquoted(name));
    }
    if (const auto write_expression = af::cli::commands_for(loaded.object, true).expression) {
      return write_expression(tool, std::move(loaded), {method, options.order});
    }

    const auto* equations = std::get_if<af::Equations>(&loaded.object);
    if (method == "arden" || (equations != nullptr && !tool.given("method")))
      options.method = af::ToRegexMethod::kArden;
    if (method == "kleene") options.method = af::ToRegexMethod::kKleene;
    af::ToRegexSteps steps;
    af::ToRegexSteps* const wanted = tool.steps() != nullptr ? &steps : nullptr;
    af::Regex regex = equations != nullptr
                          ? af::to_regex(*equations, options, tool.budget(), wanted)
                          : af::to_regex(tool.nfa_of(std::move(loaded)), options, tool.budget(), wanted);
    if (wanted != nullptr) af::explain_to_regex(*tool.steps(), steps);
    tool.write(af::Object(std::move(regex)));
  });
}
